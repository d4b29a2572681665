/*
 * Replay.java for the C libraries that no JVM here runs on. It loads a library as a JVM would, and
 * lends it the few JNI functions that it calls.
 * Usage: replay LIBRARY ROUNDS SETTINGS REQUEST...
 */
#include <dlfcn.h>
#include <jni.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Stands for both a byte array and a direct buffer. */
typedef struct {
  jsize length;
  jbyte data[];
} Bytes;

static void fail(const char *reason) {
  fprintf(stderr, "replay: %s\n", reason);
  exit(1);
}

static jbyteArray new_array(JNIEnv *env, jsize length) {
  Bytes *bytes = calloc(1, sizeof(Bytes) + length);
  bytes->length = length;
  return (jbyteArray)bytes;
}

static jsize length_of(JNIEnv *env, jarray array) { return ((Bytes *)array)->length; }
static jlong capacity_of(JNIEnv *env, jobject buffer) { return length_of(env, buffer); }
static void *address_of(JNIEnv *env, jobject buffer) { return ((Bytes *)buffer)->data; }
static jint version(JNIEnv *env) { return JNI_VERSION_1_8; }
static jboolean no_exception(JNIEnv *env) { return JNI_FALSE; }
static void keep(JNIEnv *env, jobject object) {}
static void unexpected(void) { fail("the library threw, or called a JNI function that is missing here"); }

static void get_region(JNIEnv *env, jbyteArray array, jsize start, jsize length, jbyte *to) {
  memcpy(to, ((Bytes *)array)->data + start, length);
}

static void set_region(JNIEnv *env, jbyteArray array, jsize start, jsize length, const jbyte *from) {
  memcpy(((Bytes *)array)->data + start, from, length);
}

static struct JNIInvokeInterface_ vm_functions;
static JavaVM vm = &vm_functions;

static jint get_vm(JNIEnv *env, JavaVM **result) {
  *result = &vm;
  return JNI_OK;
}

static JNIEnv environment(void) {
  static struct JNINativeInterface_ table;
  for (size_t slot = 0; slot < sizeof table / sizeof(void *); slot++) {
    ((void **)&table)[slot] = (void *)unexpected;
  }
  table.DeleteLocalRef = keep;
  table.ExceptionCheck = no_exception;
  table.GetArrayLength = length_of;
  table.GetByteArrayRegion = get_region;
  table.GetDirectBufferAddress = address_of;
  table.GetDirectBufferCapacity = capacity_of;
  table.GetJavaVM = get_vm;
  table.GetVersion = version;
  table.NewByteArray = new_array;
  table.SetByteArrayRegion = set_region;
  return &table;
}

static jobject read_file(const char *name) {
  FILE *file = fopen(name, "rb");
  if (!file) fail(name);
  fseek(file, 0, SEEK_END);
  Bytes *bytes = (Bytes *)new_array(NULL, ftell(file));
  rewind(file);
  if (fread(bytes->data, 1, bytes->length, file) != (size_t)bytes->length) fail(name);
  fclose(file);
  return (jobject)bytes;
}

int main(int count, char **arguments) {
  void *library = dlopen(arguments[1], RTLD_NOW);
  if (!library) fail(dlerror());
  jlong (*open)(JNIEnv *, jclass, jbyteArray) = dlsym(library, "Java_hmx_shim_bridge_NativeEngine_open");
  jbyteArray (*cross)(JNIEnv *, jclass, jlong, jobject, jint) =
      dlsym(library, "Java_hmx_shim_bridge_NativeEngine_cross");
  if (!open || !cross) fail("an entry point is missing");

  JNIEnv env = environment();
  jlong engine = open(&env, NULL, read_file(arguments[3]));
  for (int round = 0; round < atoi(arguments[2]); round++) {
    for (int i = 4; i < count; i++) {
      jobject request = read_file(arguments[i]);
      Bytes *reply = (Bytes *)cross(&env, NULL, engine, request, length_of(&env, request));
      for (jsize at = 0; at < reply->length; at++) printf("%02x", (unsigned char)reply->data[at]);
      putchar('\n');
    }
  }
  return 0;
}

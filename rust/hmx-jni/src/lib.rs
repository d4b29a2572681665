//! The native methods of `hmx.shim.bridge.NativeEngine`: bytes in, edits out.
//!
//! Every entry point runs inside `with_env`, which turns an error or a panic into a Java exception.
//! Java holds a number, not a pointer, so a stale or false handle is an error too.

mod panics;

use std::collections::HashMap;
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use hmx::{Engine, wire};
use jni::EnvUnowned;
use jni::errors::ThrowRuntimeExAndDefault;
use jni::objects::{JByteArray, JByteBuffer, JClass, JString};
use jni::sys::{jint, jlong};
use once_cell::sync::Lazy;

#[derive(Debug, thiserror::Error)]
enum Error {
    #[error(transparent)]
    Jni(#[from] jni::errors::Error),
    #[error(transparent)]
    Wire(#[from] wire::Error),
    #[error("no open engine has the handle {0}")]
    Handle(jlong),
    #[error("a request of {0} bytes does not fit its buffer")]
    Length(jint),
    #[error("the operator {0}")]
    Panic(String),
}

static NEXT_HANDLE: AtomicI64 = AtomicI64::new(1);

static ENGINES: Lazy<Mutex<HashMap<jlong, Engine>>> = Lazy::new(|| {
    // This fails only if a logger is set already, and then that one serves.
    let _ = env_logger::try_init_from_env("HMX_LOG");
    Mutex::default()
});

/// One panic must not fail every later crossover, so poisoning is ignored.
fn engines() -> MutexGuard<'static, HashMap<jlong, Engine>> {
    ENGINES.lock().unwrap_or_else(PoisonError::into_inner)
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_hmx_shim_bridge_NativeEngine_version<'call>(
    mut env: EnvUnowned<'call>,
    _class: JClass<'call>,
) -> JString<'call> {
    env.with_env(|env| env.new_string(env!("CARGO_PKG_VERSION")))
        .resolve::<ThrowRuntimeExAndDefault>()
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_hmx_shim_bridge_NativeEngine_open<'call>(
    mut env: EnvUnowned<'call>,
    _class: JClass<'call>,
    settings: JByteArray<'call>,
) -> jlong {
    env.with_env(|env| -> Result<_, Error> {
        let settings = wire::decode_settings(&env.convert_byte_array(&settings)?)?;
        let handle = NEXT_HANDLE.fetch_add(1, Ordering::Relaxed);
        engines().insert(handle, Engine::new(settings));
        Ok(handle)
    })
    .resolve::<ThrowRuntimeExAndDefault>()
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_hmx_shim_bridge_NativeEngine_cross<'call>(
    mut env: EnvUnowned<'call>,
    _class: JClass<'call>,
    handle: jlong,
    buffer: JByteBuffer<'call>,
    length: jint,
) -> JByteArray<'call> {
    env.with_env(|env| -> Result<_, Error> {
        let address = env.get_direct_buffer_address(&buffer)?;
        let capacity = env.get_direct_buffer_capacity(&buffer)?;
        let used = usize::try_from(length)
            .ok()
            .filter(|&used| used <= capacity);
        let used = used.ok_or(Error::Length(length))?;
        // SAFETY: the JVM gave this non-null address for `capacity` bytes, `buffer` keeps them
        // alive during the call, and only the calling thread writes to them.
        let request = unsafe { std::slice::from_raw_parts(address, used) };
        let mut engines = engines();
        let engine = engines.get_mut(&handle).ok_or(Error::Handle(handle))?;
        let reply = panics::caught(|| engine.cross_bytes(request)).map_err(Error::Panic)??;
        Ok(env.byte_array_from_slice(&reply)?)
    })
    .resolve::<ThrowRuntimeExAndDefault>()
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_hmx_shim_bridge_NativeEngine_close<'call>(
    mut env: EnvUnowned<'call>,
    _class: JClass<'call>,
    handle: jlong,
) -> JString<'call> {
    env.with_env(|env| -> Result<_, Error> {
        let engine = engines().remove(&handle).ok_or(Error::Handle(handle))?;
        Ok(env.new_string(engine.operator_counts())?)
    })
    .resolve::<ThrowRuntimeExAndDefault>()
}

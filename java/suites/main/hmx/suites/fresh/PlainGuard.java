package hmx.suites.fresh;

import hmx.weave.Host;
import hmx.weave.Jdk;
import java.io.File;
import java.io.FilePermission;
import java.lang.reflect.ReflectPermission;
import java.net.SocketPermission;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.security.Permission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PropertyPermission;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Confines a plain test to its own folder, and reports any try to leave it, whatever the code then
 * catches: on the user's machine, nothing would stop it.
 */
final class PlainGuard extends SecurityManager {
  /** By their classes and names. The search's sandbox grants all of these too. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          String.join(
              "|",
              "RuntimePermission (get|create|setContext)ClassLoader",
              "RuntimePermission (access|define)ClassInPackage.*",
              "RuntimePermission"
                  + " (enableContextClassLoaderOverride|defineClass|getProtectionDomain)",
              "RuntimePermission"
                  + " (accessDeclaredMembers|accessSystemModules|reflectionFactoryAccess)",
              "RuntimePermission (getStack.*|getenv\\..*|modifyThread.*|createSecurityManager)",
              "RuntimePermission (charset|selector|fileSystem|localeService)Provider",
              "RuntimePermission (loggerFinder|getFileSystemAttributes|readFileDescriptor)",
              "RuntimePermission loadLibrary\\.(net|nio|management|awt|sunec)",
              "RuntimePermission (org|net|io|com(?!\\.sun\\.))\\..+",
              "SecurityPermission ((get|putProvider)Property\\..*|getPolicy|getDomainCombiner)",
              "NetPermission (get.*|specifyStreamHandler)",
              "ManagementPermission monitor",
              "(Serializable|Logging|MBean\\w*)Permission .*"));

  /** What changes the JVM for later tests. A class may do that as it starts, whoever calls it. */
  private static final Pattern LASTING =
      Pattern.compile("RuntimePermission (setIO|shutdownHooks|setDefaultUncaughtExceptionHandler)");

  /** A thread that a test starts inherits it. */
  private final InheritableThreadLocal<Owner> owner = new InheritableThreadLocal<>();

  private final Set<String> offenders = Collections.newSetFromMap(new ConcurrentHashMap<>());
  private final List<Path> readable = new ArrayList<>();
  private final Path here = Paths.get("").toAbsolutePath();

  /** Not the JVM's own threads, which run the project's finalizers. */
  private final List<Thread> trusted = Arrays.asList(Thread.currentThread(), Client.tether());

  private final Report report;

  /** A run of a test. */
  private static final class Owner {
    final String test;
    final Path folder;

    Owner(String test, Path folder) {
      this.test = test;
      this.folder = folder;
    }
  }

  PlainGuard(List<String> classPath, Report report) {
    this.report = report;
    classPath.forEach(entry -> readable.add(resolve(entry)));
    readable.add(resolve(Host.property("java.home")));
  }

  /** A JDK without a Security Manager ran the search unconfined too, with the user's consent. */
  void install() {
    if (Jdk.running().feature() < Jdk.SECURITY_MANAGER_REMOVED) {
      // Its own classes load now, since loading one asks it.
      owner.set(new Owner("", here));
      mayUse(new FilePermission("", "read"), owner.get());
      owner.remove();
      System.setSecurityManager(this);
    }
  }

  /** The current thread runs this test from now on. */
  void begin(String test, File folder) {
    owner.set(new Owner(test, resolve(folder.getPath())));
  }

  boolean hasCaught(String test) {
    return offenders.contains(test);
  }

  @Override
  public void checkPermission(Permission permission, Object context) {
    checkPermission(permission);
  }

  @Override
  public void checkPermission(Permission permission) {
    if (permission instanceof ReflectPermission || trusted.contains(Thread.currentThread())) {
      return;
    }
    Owner running = owner.get();
    if (!(permission instanceof FilePermission
        ? mayUse(permission, running)
        : mayHave(permission))) {
      String test = running == null ? report.running() : running.test;
      if (test != null && offenders.add(test)) {
        boolean isFile =
            permission instanceof FilePermission && !permission.getActions().contains("execute");
        report.write(
            isFile ? Report.Event.STRAYED : Report.Event.UNSAFE,
            test,
            isFile ? fromHere(permission.getName()) : describe(permission));
      }
      throw new SecurityException("a plain test may not have " + permission);
    }
  }

  private boolean mayHave(Permission permission) {
    String name = permission.getClass().getSimpleName() + " " + permission.getName();
    if (permission instanceof PropertyPermission) {
      return !permission.getActions().contains("write") || name.endsWith("*") || isOwnAffair();
    }
    return HARMLESS.matcher(name).matches()
        || !permission.getClass().getName().matches("(java|jdk|com\\.sun|sun).*")
        || (LASTING.matcher(name).matches() && isOwnAffair());
  }

  /** What a test only looks for may be there on the user's machine, and be deleted. */
  private boolean mayUse(Permission permission, Owner running) {
    Path file = resolve(permission.getName());
    String actions = permission.getActions();
    if (file == null || actions.contains("execute")) {
      return file == null && actions.equals("read");
    }
    return (running != null && file.startsWith(running.folder))
        || (actions.matches("read(link)?")
            && (readable.stream().anyMatch(file::startsWith) || isOwnAffair()));
  }

  /**
   * Whether a class's start, a class loader or the JDK asks for itself, with no data of a test's.
   */
  private static boolean isOwnAffair() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals("<clinit>")
          || (frame.getClassName().startsWith("java.")
              && frame.getMethodName().matches("doPrivileged|loadClass|getResource\\w*"))) {
        return true;
      }
    }
    return false;
  }

  /** Null if no file can have that name. */
  private Path resolve(String name) {
    try {
      return here.resolve(name).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private String fromHere(String name) {
    String start = here + File.separator;
    return name.startsWith(start) ? name.substring(start.length()) : name;
  }

  private static String describe(Permission permission) {
    if (permission instanceof FilePermission) {
      return "a test starts a process";
    } else if (permission.getName().startsWith("exitVM")) {
      return "a test ends the JVM";
    }
    return permission instanceof SocketPermission
        ? "a test uses the network"
        : "a test needs " + permission;
  }
}

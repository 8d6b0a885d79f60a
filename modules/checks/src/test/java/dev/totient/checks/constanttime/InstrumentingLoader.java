package dev.totient.checks.constanttime;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;

/** Loads a second copy of Totient and of its tests, with {@link Probes} in the core's classes. */
final class InstrumentingLoader extends ClassLoader {
  InstrumentingLoader() {
    super(InstrumentingLoader.class.getClassLoader());
  }

  static boolean isInstrumented(String className) {
    return Stream.of("modpow.", "primes.", "rsa.", "dh.", "checks.constanttime.PlantedLeaks")
        .anyMatch(prefix -> className.startsWith("dev.totient." + prefix));
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("dev.totient.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes =
          isInstrumented(name) ? Probes.insertInto(in.readAllBytes()) : in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}

package dev.totient.checks.constanttime;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Runs each {@code @Test} of a class in the {@link InstrumentingLoader}, so that plain calls in the
 * test reach the instrumented core. Such a test takes no parameters and has no set-up methods.
 */
final class Instrumented implements InvocationInterceptor {
  private static final ClassLoader LOADER = new InstrumentingLoader();

  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> test,
      ExtensionContext context)
      throws ReflectiveOperationException {
    invocation.skip();
    Class<?> copy = LOADER.loadClass(test.getTargetClass().getName());
    ReflectionSupport.invokeMethod(
        copy.getDeclaredMethod(test.getExecutable().getName()),
        ReflectionSupport.newInstance(copy));
  }
}

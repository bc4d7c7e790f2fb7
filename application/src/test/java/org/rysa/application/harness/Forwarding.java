package org.rysa.application.harness;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * JUnit meets an {@link IdeTest} twice. In the build, it only passes each test's name to the
 * application and reports the answer; in the application, it runs the test as usual.
 */
final class Forwarding
    implements ExecutionCondition, InvocationInterceptor, AfterTestExecutionCallback {
  private static final boolean IN_APPLICATION = System.getProperty(TestServer.SOCKET) != null;

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return Screen.whatIsMissing()
        .map(ConditionEvaluationResult::disabled)
        .orElse(ConditionEvaluationResult.enabled(null));
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    onlyInApplication(invocation);
    if (!IN_APPLICATION) {
      application(context).run(context.getUniqueId());
    }
  }

  /** The start that this test runs in. JUnit ends it together with the context that stores it. */
  private static RunningIde application(ExtensionContext test) {
    ExtensionContext owner = test;
    while (owner.getTestMethod().isPresent()) {
      owner = owner.getParent().orElseThrow();
    }
    Class<?> type = owner.getRequiredTestClass();
    boolean alone = type.getAnnotation(IdeTest.class).alone();
    return (alone ? owner : test.getRoot())
        .getStore(Namespace.GLOBAL)
        .getOrComputeIfAbsent(
            alone ? "ide-" + type.getSimpleName() : "ide", RunningIde::new, RunningIde.class);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    interceptTestMethod(invocation, method, context);
  }

  @Override
  public void interceptBeforeAllMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    onlyInApplication(invocation);
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    onlyInApplication(invocation);
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    onlyInApplication(invocation);
  }

  @Override
  public void interceptAfterAllMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    onlyInApplication(invocation);
  }

  /** Before the test's temporary folder goes, for editors and results read from it. */
  @Override
  public void afterTestExecution(ExtensionContext context) {
    if (IN_APPLICATION) {
      if (context.getExecutionException().isPresent()) {
        Ide.screenshot("failed-" + context.getRequiredTestMethod().getName());
      }
      Ide.closeAll();
    }
  }

  private static void onlyInApplication(Invocation<Void> invocation) throws Throwable {
    if (IN_APPLICATION) {
      invocation.proceed();
    } else {
      invocation.skip();
    }
  }
}

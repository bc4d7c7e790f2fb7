package org.rysa.application.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs the tests of this class inside the real application, on a virtual screen, where they use
 * {@link Ide} to drive it and see every module's classes.
 *
 * <p>Such tests share one start of the application. Each finds no dialog or editor open, and fails
 * if the application logs an exception meanwhile.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Forwarding.class)
public @interface IdeTest {
  /** Gives the class a start and a screen of its own, for tests that leave either changed. */
  boolean alone() default false;
}

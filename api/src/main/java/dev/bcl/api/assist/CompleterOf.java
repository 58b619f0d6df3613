package dev.bcl.api.assist;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Completer} component. */
@ComponentPropertyType
@Capability(namespace = "bcl.completer")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface CompleterOf {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.completer.";

  /** The name by which nouns and parameters refer to it, such as {@code git.branch}. */
  @Attribute
  String name();

  /**
   * The native programs whose arguments it completes, or {@code *}. They are asked by {@code
   * service.ranking}.
   */
  @Attribute
  String[] programs() default {};
}

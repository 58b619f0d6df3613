package dev.bcl.api.verb;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Verb} component. Any bundle may add a verb to any class. */
@ComponentPropertyType
@Capability(namespace = "bcl.verb")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface VerbOf {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.verb.";

  /** The class, in upper case. It may be left empty for a verb that has only {@link #commands}. */
  @Attribute
  String noun();

  /** The verb, in upper case. */
  @Attribute
  String name();

  /** Whether the class may be left out before this verb. */
  @Attribute
  boolean bare() default false;

  /**
   * One-word commands for this verb, such as {@code Get-FileList}. They take options with a single
   * dash.
   */
  @Attribute
  String[] commands() default {};
}

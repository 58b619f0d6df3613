package dev.bcl.api.verb;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Noun} component. */
@ComponentPropertyType
@Capability(namespace = "bcl.noun")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface NounClass {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.noun.";

  /** The class, in upper case. */
  @Attribute
  String name();

  /** Other names for it. {@link Call#noun} tells which was used. */
  @Attribute
  String[] aliases() default {};

  /** The type names of the rows that are its instances. */
  @Attribute
  String[] types() default {};

  /** Whether instances are paths, so that globs expand and files complete. */
  @Attribute
  boolean paths() default false;

  /** Whether the class may be left out before its verbs. */
  @Attribute
  boolean implied() default false;
}

package dev.bcl.api.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names an {@link Encoder} component. */
@ComponentPropertyType
@Capability(namespace = "bcl.encoder")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Encodes {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.encoder.";

  /** The word after TO, in lower case with dashes. */
  @Attribute
  String name();

  /** The endings, without their dot, of the files that it writes. */
  @Attribute
  String[] extensions() default {};
}

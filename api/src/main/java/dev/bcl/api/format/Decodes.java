package dev.bcl.api.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link Decoder} component. */
@ComponentPropertyType
@Capability(namespace = "bcl.decoder")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Decodes {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.decoder.";

  /** The word after FROM, in lower case with dashes. */
  @Attribute
  String name();

  /** The endings, without their dot, of the files that it reads. */
  @Attribute
  String[] extensions() default {};
}

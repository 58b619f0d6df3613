package dev.bcl.api.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names an {@link OutputParser} component. */
@ComponentPropertyType
@Capability(namespace = "bcl.parser")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ParserOf {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.parser.";

  /** Its name, in lower case with dashes. */
  @Attribute
  String name();

  /** The names of the programs that it serves, or {@code *} for all. */
  @Attribute
  String[] programs();
}

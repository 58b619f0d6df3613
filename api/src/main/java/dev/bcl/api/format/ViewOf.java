package dev.bcl.api.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names the types that a {@link View} component serves. */
@ComponentPropertyType
@Capability(namespace = "bcl.view")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ViewOf {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.view.";

  /** Type names, or {@code *} for all. */
  @Attribute
  String[] types();
}

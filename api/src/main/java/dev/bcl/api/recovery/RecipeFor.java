package dev.bcl.api.recovery;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Says when a {@link Recipe} component is asked. */
@ComponentPropertyType
@Capability(namespace = "bcl.recipe")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface RecipeFor {
  /** The prefix of the service properties. */
  String PREFIX_ = "bcl.recipe.";

  /** The names of programs, or of classes for errors inside BCL, or {@code *} for all. */
  @Attribute
  String[] programs();

  /** Whether it is also asked after exit status 0. */
  @Attribute
  boolean always() default false;
}

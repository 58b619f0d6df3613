package dev.bcl.adapters.defaults;

import dev.bcl.adapters.views.UnpipedTables;
import dev.bcl.api.Context;
import dev.bcl.api.assist.ConsoleDefaults;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Applies what DEFAULTS SET and VIEW ENABLE have saved to the commands typed at the console. */
@Component
public final class SavedDefaults implements ConsoleDefaults {
  @Override
  public List<String> arguments(List<String> argv, Context context) {

    List<String> result = argv;
    // The longest command goes first, as what a shorter one adds could hide its subcommand.
    for (DefaultArguments defaults :
        DefaultArguments.all(context).stream()
            .sorted(Comparator.comparingInt(saved -> -saved.command().size()))
            .toList()) {
      result = defaults.applyTo(result);
    }
    return result;
  }

  @Override
  public boolean showsTable(List<String> argv, Context context) {
    return UnpipedTables.shows(argv, context);
  }
}

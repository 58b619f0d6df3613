package dev.bcl.packages.inventory;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Argument;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the package that the user means by an executable, a package's name or a row. */
public final class Owners {
  private final Inventory inventory;
  private final Context context;

  /** Looks in an inventory. */
  public Owners(Inventory inventory, Context context) {
    this.inventory = inventory;
    this.context = context;
  }

  /** The package of each instance, each once. */
  public List<Owned> of(List<Argument> instances) {
    return instances.stream()
        .map(instance -> find(instance).orElseThrow(() -> unknown(instance.text())))
        .distinct()
        .toList();
  }

  /** The package of an instance. It asks, or fails, where the instance has two meanings. */
  public Optional<Owned> find(Argument instance) {
    Row row = instance.row().orElse(Row.builder().build());
    if (row.get("manager") != null && row.get("package") != null) {
      return inventory.packages().stream()
          .filter(
              each ->
                  each.name().equals(row.text("package"))
                      && each.manager().name().equals(row.text("manager")))
          .findFirst();
    }
    String word =
        row.types().contains("file") && row.get("path") != null
            ? context.path(row.text("path")).toString()
            : instance.text();
    List<Owned> named =
        inventory.packages().stream().filter(each -> each.name().equals(word)).toList();
    Optional<Owned> running =
        inventory.which(word).stream()
            .findFirst()
            .flatMap(Executable::owner)
            .filter(inventory.packages()::contains);
    List<Owned> providing =
        inventory.packages().stream()
            .filter(each -> each.executableNames().contains(word))
            .toList();
    Set<Owned> meanings = new LinkedHashSet<>(running.map(List::of).orElse(providing));
    named.stream()
        .filter(
            each ->
                !providing.contains(each)
                    && (meanings.isEmpty() || !each.installed().executables().isEmpty()))
        .toList()
        .forEach(meanings::add);
    if (meanings.size() > 1) {
      return Optional.of(
          Choice.among(
              List.copyOf(meanings),
              "\"" + word + "\" can mean several packages",
              Owned::manager,
              Owned::toString,
              context));
    }
    for (Owned other : providing) {
      if (!meanings.contains(other)) {
        context.note(word + " means the one that PATH picks; " + other + " has one too");
      }
    }
    return meanings.stream().findFirst();
  }

  /** The error for a word that means no package. */
  public BclException unknown(String word) {
    Optional<Path> program = context.findProgram(word);
    if (program.isPresent()) {
      return BclException.failure(
              inventory
                  .owner(program.get())
                  .map(owner -> word + " belongs to " + owner)
                  .orElse("no manager owns " + program.get()))
          .at(word)
          .help("PACKAGE WHICH " + ShellWords.quote(word) + " shows each program of that name.");
    }
    List<String> names =
        inventory.packages().stream()
            .flatMap(each -> Stream.concat(Stream.of(each.name()), each.executableNames().stream()))
            .toList();
    return BclException.failure("no executable or package \"" + word + "\" is installed")
        .at(word)
        .help(Suggestions.didYouMean(word, names).orElse("PACKAGE LIST shows what is."));
  }
}

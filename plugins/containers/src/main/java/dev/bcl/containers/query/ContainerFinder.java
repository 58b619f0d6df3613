package dev.bcl.containers.query;

import dev.bcl.api.BclException;
import dev.bcl.api.verb.Call;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.State;
import java.util.List;
import java.util.Locale;

/** Finds containers, chroots and virtual machines by name or id. */
public final class ContainerFinder extends Finder<Container> {
  private final State presumed;

  /**
   * Asks the engines that may have the instances.
   *
   * @param presumed the state that a dry run plans for when the engine cannot be asked
   */
  public ContainerFinder(Call call, List<Wanted> instances, State presumed) {
    super(call, instances, Survey::containers);
    this.presumed = presumed;
  }

  /** The running container of a verb that takes just one. */
  public static Held<Container> only(Call call, List<Wanted> instances) {
    if (instances.size() != 1) {
      throw BclException.usage(
          "this takes one "
              + call.noun().toLowerCase(Locale.ROOT)
              + ", but "
              + instances.size()
              + " were given");
    }
    return new ContainerFinder(call, instances, State.RUNNING).find(instances.get(0));
  }

  @Override
  List<Container> named(String name, List<Container> items) {
    return items.stream().filter(item -> item.name().equals(name)).toList();
  }

  @Override
  String name(Container item) {
    return item.name();
  }

  @Override
  String id(Container item) {
    return item.id();
  }

  @Override
  Container assumed(String name) {
    return new Container(Names.container(name), name, presumed, null, null);
  }
}

package dev.bcl.containers.query;

import dev.bcl.api.verb.Call;
import dev.bcl.containers.engine.Image;
import java.util.List;

/** Finds images by id, or by a name that may leave out its registry and the tag {@code latest}. */
public final class ImageFinder extends Finder<Image> {
  /** Asks the engines that may have the instances. */
  public ImageFinder(Call call, List<Wanted> instances) {
    super(
        call,
        instances,
        (engines, context) ->
            Survey.images(
                engines.stream().filter(engine -> engine.images().isPresent()).toList(), context));
  }

  @Override
  List<Image> named(String name, List<Image> items) {
    return Names.imagesCalled(name, items);
  }

  @Override
  String name(Image item) {
    return item.reference();
  }

  @Override
  String id(Image item) {
    return item.id();
  }

  @Override
  Image byId(Image item) {
    return new Image(null, null, item.id(), item.size(), item.created());
  }

  @Override
  Image assumed(String name) {
    return new Image(null, null, Names.image(name), null, null);
  }
}

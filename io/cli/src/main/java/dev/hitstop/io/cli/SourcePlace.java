package dev.hitstop.io.cli;

import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.Listing;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/**
 * A line of a fighter's file, as a user names it.
 *
 * @param file its path, or as much of the path's end as tells it from the others
 */
record SourcePlace(String file, int line) {
  /** The controller on that line, once for each fighter that has the file. */
  List<ListedController> find(
      List<Listing> listings, Function<String, ParameterException> mistake) {
    List<String> all =
        listings.stream().flatMap(listing -> listing.files().stream()).distinct().toList();
    List<String> same = all.stream().filter(this::isSameFile).toList();
    List<String> named = same.isEmpty() ? all.stream().filter(this::isEndOf).toList() : same;
    if (named.size() != 1) {
      throw mistake.apply(
          Words.plain(
              named.isEmpty()
                  ? file + " is none of the fighters' state files: " + String.join(", ", all)
                  : file + " could be " + String.join(" or ", named)));
    }
    String name = named.get(0);
    List<ListedController> found =
        listings.stream().flatMap(listing -> listing.at(name, line).stream()).toList();
    if (found.isEmpty()) {
      throw mistake.apply(
          Words.plain(
              name + ":" + line + " is in no state's controller" + nearest(listings, name)));
    }
    return found;
  }

  private String nearest(List<Listing> listings, String name) {
    return listings.stream()
        .flatMap(listing -> listing.controllers().stream())
        .filter(controller -> controller.file().equals(name))
        .min(Comparator.comparingInt(controller -> Math.abs(controller.line() - line)))
        .map(controller -> "; the nearest starts on line " + controller.line())
        .orElse("");
  }

  private boolean isSameFile(String name) {
    try {
      return Path.of(name)
          .toAbsolutePath()
          .normalize()
          .equals(Path.of(file).toAbsolutePath().normalize());
    } catch (InvalidPathException e) {
      return name.equals(file);
    }
  }

  private boolean isEndOf(String name) {
    return steps(name).endsWith(steps(file));
  }

  private static String steps(String path) {
    return "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  static final class Converter implements ITypeConverter<SourcePlace> {
    /** A column may follow, as in the messages of {@code check}. */
    private static final Pattern FORM = Pattern.compile("(.+?):0*([1-9]\\d{0,8})(?::\\d+)?");

    @Override
    public SourcePlace convert(String text) {
      Matcher form = FORM.matcher(text);
      if (!form.matches()) {
        throw new TypeConversionException(
            "'" + text + "' is not a file and a line, as in kfm.cmd:410");
      }
      return new SourcePlace(form.group(1), Integer.parseInt(form.group(2)));
    }
  }
}

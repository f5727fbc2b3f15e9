package dev.hitstop.io.files;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Matches file names as Windows does, and across the encodings that they have been through. */
final class FileNames {
  static final int MAX_STEPS = 32;

  private FileNames() {}

  static ContentException tooDeep(String displayPath, String what) {
    return ContentException.overLimit(
        displayPath + ": deeper than the limit of " + MAX_STEPS + " folders for " + what);
  }

  /** Prefers the exact name, then any letter case, then the same bytes in some code page. */
  static Optional<Entry> bestMatch(String wanted, List<Entry> entries) {
    String plain = composed(wanted);
    return first(entries, wanted::equals)
        .or(() -> first(entries, name -> composed(name).equalsIgnoreCase(plain)))
        .or(() -> isAscii(wanted) ? Optional.empty() : firstSpeltAlike(wanted, entries));
  }

  static boolean hasExtension(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** What follows the last slash of either kind. */
  static String lastStep(String path) {
    return path.substring(path.replace('\\', '/').lastIndexOf('/') + 1);
  }

  static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** Splits a path at either slash and resolves its dots, so that ".." can only come first. */
  static List<String> steps(String path) {
    List<String> steps = new ArrayList<>();
    for (String step : path.replace('\\', '/').split("/")) {
      int last = steps.size() - 1;
      if (step.equals("..") && last >= 0 && !steps.get(last).equals("..")) {
        steps.remove(last);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return steps;
  }

  private static Optional<Entry> first(List<Entry> entries, Predicate<String> nameTest) {
    return entries.stream().filter(entry -> nameTest.test(entry.name())).findFirst();
  }

  /** A short name gives little to go by, so either side may have been read in the wrong page. */
  private static Optional<Entry> firstSpeltAlike(String wanted, List<Entry> entries) {
    Set<String> readings = readings(wanted);
    return first(entries, name -> !isAscii(name) && !Collections.disjoint(forms(name), readings));
  }

  /** The name as it looks when it is saved in any page and read in any other. */
  private static Set<String> readings(String name) {
    List<Charset> charsets = Stream.of(CodePage.values()).map(CodePage::charset).toList();
    Set<String> readings = new HashSet<>();
    for (Charset saved : charsets) {
      for (String form : forms(name)) {
        if (saved.newEncoder().canEncode(form)) {
          byte[] bytes = form.getBytes(saved);
          charsets.forEach(read -> readings.add(new String(bytes, read)));
        }
      }
    }
    readings.removeIf(reading -> reading.contains("\uFFFD"));
    return readings;
  }

  private static List<String> forms(String name) {
    String plain = composed(name);
    return List.of(plain, plain.toLowerCase(Locale.ROOT));
  }

  /** macOS stores an accent, or the voicing mark of a kana, apart from its letter. */
  private static String composed(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static boolean isAscii(String name) {
    return name.chars().allMatch(c -> c < 0x80);
  }
}

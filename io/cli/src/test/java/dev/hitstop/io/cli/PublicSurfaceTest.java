package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import dev.hitstop.io.server.wire.Open;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Holds what is public to the lists in {@code public/}, one promise a line. A line may be added,
 * and none may go.
 */
class PublicSurfaceTest {
  private static final Path LISTS = Path.of("../../public");
  private static final Pattern OWN_TYPE = Pattern.compile("dev\\.hitstop\\.[\\w.$]*\\w");

  @Test
  void theJavaApi() throws Exception {
    // Each line is a type, and then "all" its members, "-name" for one left out, or those named.
    var types = new LinkedHashMap<String, List<String>>();
    for (String line : Files.readAllLines(LISTS.resolve("java-types.txt"))) {
      List<String> words = List.of(line.split(" +"));
      if (!line.isBlank() && !line.startsWith("#")) {
        types.put("dev.hitstop." + words.get(0), words.subList(1, words.size()));
      }
    }
    var lines = new TreeSet<String>();
    for (var entry : types.entrySet()) {
      List<String> chosen = entry.getValue();
      Predicate<String> wanted =
          name -> chosen.contains("all") ? !chosen.contains("-" + name) : chosen.contains(name);
      signatures(Class.forName(entry.getKey()), wanted)
          .filter(
              line ->
                  OWN_TYPE
                      .matcher(line)
                      .results()
                      .allMatch(type -> types.containsKey(type.group())))
          .forEach(
              line -> lines.add(line.replaceAll("\\b(dev\\.hitstop|java)\\.([a-z]+\\.)*", "")));
    }
    hold("java.txt", lines);
  }

  private static Stream<String> signatures(Class<?> type, Predicate<String> wanted) {
    String owner = type.getName() + ": ";
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> "is " + parent.getTypeName())
            .filter(line -> !line.matches("is java\\.lang\\.(Object|Record|Enum.*)"));
    Stream<String> constructors =
        Stream.of(type.getConstructors())
            .filter(unused -> wanted.test("new"))
            .map(Constructor::toGenericString);
    Stream<String> methods =
        Stream.of(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .filter(
                method ->
                    wanted.test(method.getName())
                        && !method.getName().matches("equals|hashCode|toString"))
            .map(Method::toGenericString);
    Stream<String> fields =
        Stream.of(type.getFields())
            .filter(field -> wanted.test(field.getName()))
            .map(PublicSurfaceTest::signature);
    return Stream.of(
            Stream.of("in " + type.getPackageName().replace('.', '/')),
            supertypes,
            constructors,
            methods,
            fields)
        .flatMap(Function.identity())
        .map(
            line ->
                owner
                    + line.replace(type.getName() + ".", "")
                        .replaceAll("(public|synchronized|final) ", ""));
  }

  /** A constant is compiled into its users, so its value is part of the promise. */
  private static String signature(Field field) {
    try {
      boolean isConstant = Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive();
      return field.toGenericString() + (isConstant ? " = " + field.get(null) : "");
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void theCommandsAndTheirFlags() throws IOException {
    var lines = new TreeSet<String>();
    for (CommandLine command : HelpTest.command().getSubcommands().values()) {
      String name = command.getCommandName();
      command.getCommandSpec().options().stream()
          .filter(option -> !option.hidden())
          .forEach(
              option ->
                  Stream.of(option.names())
                      .forEach(
                          flag ->
                              lines.add(
                                  name + " " + flag + (option.arity().max() > 0 ? " VALUE" : ""))));
      command
          .getCommandSpec()
          .positionalParameters()
          .forEach(place -> lines.add(name + " argument " + place.index()));
    }
    hold("commands.txt", lines);
  }

  @Test
  void theTrainingServicesWireFormat() throws IOException {
    FileDescriptor proto = Open.getDescriptor().getFile();
    var lines = new TreeSet<String>();
    proto.getServices().stream()
        .flatMap(service -> service.getMethods().stream())
        .forEach(
            call ->
                lines.add(
                    "rpc %s: %s%s -> %s%s"
                        .formatted(
                            call.getFullName(),
                            call.isClientStreaming() ? "stream " : "",
                            call.getInputType().getName(),
                            call.isServerStreaming() ? "stream " : "",
                            call.getOutputType().getName())));
    proto.getMessageTypes().forEach(message -> describe(message, lines));
    hold("grpc.txt", lines);
  }

  private static void describe(Descriptor message, Set<String> lines) {
    for (FieldDescriptor field : message.getFields()) {
      String type =
          field.toProto().hasTypeName()
              ? field.toProto().getTypeName().substring(1)
              : field.getType().name();
      String form = field.isRepeated() ? "repeated " : field.hasPresence() ? "optional " : "";
      lines.add(field.getFullName() + " = " + field.getNumber() + ": " + form + type);
    }
    message.getEnumTypes().stream()
        .flatMap(choice -> choice.getValues().stream())
        .forEach(value -> lines.add(value.getFullName() + " = " + value.getNumber()));
    message.getNestedTypes().forEach(nested -> describe(nested, lines));
  }

  private static void hold(String name, SortedSet<String> now) throws IOException {
    Path list = LISTS.resolve(name);
    assertThat(Files.readAllLines(list).stream().filter(line -> !now.contains(line)))
        .as("promised in %s, and gone", name)
        .isEmpty();
    if (Boolean.getBoolean("hitstop.rewriteDocs")) {
      Files.write(list, now);
    }
    assertThat(Files.readAllLines(list))
        .as("./test -Dhitstop.rewriteDocs=true adds what is new to %s", name)
        .containsAll(now);
  }
}

package dev.hitstop.io.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.expr.Dialect;
import dev.hitstop.expr.Names;
import dev.hitstop.io.files.ContentException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code eval} command. */
@Command(
    name = "eval",
    description = {
      "Evaluates an expression.",
      "Given no text, it is a prompt on a terminal, and otherwise reads standard input."
    },
    footer = {
      "",
      "Examples:",
      "  hitstop eval '7 / 2 + 2 ** 3'",
      "  hitstop eval --dialect mindcode --var a=3 --tree 'a in 1 .. 2 * 2'"
    },
    modelTransformer = Eval.TextMayStartWithMinus.class)
final class Eval implements Callable<Integer> {
  private static final Pattern LIKE_AN_OPTION = Pattern.compile("--([a-z][a-z-]{2,})(=.*)?");

  @Spec private CommandSpec spec;
  @ParentCommand private Hitstop hitstop;

  @Option(
      names = "--dialect",
      paramLabel = "D",
      description = "mugen-b1 (the default), mugen, mugen2002, tombstone, mindcode or mindcode7.")
  private String dialectId = Dialect.MUGEN_B1.id();

  @Option(
      names = "--var",
      paramLabel = "NAME=VALUE",
      description = "Gives a variable a value that is written in the dialect.")
  private Map<String, String> variables = new LinkedHashMap<>();

  @Option(names = "--file", paramLabel = "F", description = "Reads the text from a file.")
  private @Nullable Path file;

  @Option(
      names = "--batch",
      description =
          "Answers each line {\"dialect\", \"source\", \"vars\"} of standard input in JSON.")
  private boolean batch;

  @Option(names = "--json", description = "Prints {\"type\", \"value\"} or {\"error\"}.")
  private boolean json;

  @Option(names = "--tree", description = "Shows the folded tree too.")
  private boolean tree;

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..1",
      index = "0..*",
      parameterConsumer = TextMayStartWithMinus.class,
      description = "The expression.")
  private List<String> texts = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    checkUsage();
    Dialect dialect = dialect();
    var report =
        new EvalReport(spec.commandLine().getOut(), spec.commandLine().getErr(), json, tree);
    if (batch) {
      new EvalBatch(dialect, variables, report).answer(reader(hitstop.in()));
      return ExitCode.OK;
    }
    var names = new Names();
    variables.forEach(names::literal);
    if (file == null && texts.isEmpty() && hitstop.in() == System.in && Terminal.isAttached()) {
      var lines = new BufferedReader(new InputStreamReader(hitstop.in(), UTF_8));
      new EvalPrompt(dialect, names, report).run(lines);
      return ExitCode.OK;
    }
    String origin = file == null ? "expression" : file.toString();
    return report.evaluate(dialect, text(), names, origin) ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Dialect dialect() {
    try {
      return Dialect.named(dialectId);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          spec.commandLine(), "Invalid value for option '--dialect': " + e.getMessage(), e);
    }
  }

  private void checkUsage() {
    boolean optionsEnded = spec.commandLine().getParseResult().originalArgs().contains("--");
    for (String text : texts) {
      Matcher option = LIKE_AN_OPTION.matcher(text);
      if (!optionsEnded && option.matches() && !variables.containsKey(option.group(1))) {
        throw new UnmatchedArgumentException(spec.commandLine(), List.of(text));
      }
    }
    if (texts.size() > 1) {
      throw new ParameterException(
          spec.commandLine(), "The expression must be one argument; put it in quotation marks");
    }
    if (texts.size() + (file == null ? 0 : 1) + (batch ? 1 : 0) > 1) {
      throw new ParameterException(spec.commandLine(), "Give only one of TEXT, --file and --batch");
    }
  }

  private String text() throws IOException {
    if (file == null) {
      return texts.isEmpty() ? read(hitstop.in()) : texts.get(0);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (NoSuchFileException e) {
      throw new ContentException(file + ": no such file", e);
    } catch (IOException e) {
      String cause = Files.isDirectory(file) ? "a folder, not a file" : "cannot be read";
      throw new ContentException(file + ": " + cause, e);
    }
  }

  /** Stops one character past the limit, which is enough for the compiler to refuse the text. */
  private static String read(InputStream in) throws IOException {
    Reader reader = reader(in);
    var text = new StringBuilder();
    for (int c; text.length() <= Dialect.MAX_LENGTH && (c = reader.read()) >= 0; ) {
      text.append((char) c);
    }
    return text.toString();
  }

  /** UTF-8, or UTF-16 if a byte order mark says so. The mark is dropped. */
  private static BufferedReader reader(InputStream in) throws IOException {
    var bytes = new PushbackInputStream(in);
    int first = bytes.read();
    if (first >= 0) {
      bytes.unread(first);
    }
    var charset = first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8;
    var reader = new BufferedReader(new InputStreamReader(bytes, charset));
    if (first == 0xEF) {
      reader.mark(1);
      if (reader.read() != '\uFEFF') {
        reader.reset();
      }
    }
    return reader;
  }

  /** Lets {@code -2 ** 2} and {@code -hp} be the text. */
  static final class TextMayStartWithMinus implements IModelTransformer, IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec text, CommandSpec command) {
      ((Eval) command.userObject()).texts.add(arguments.pop());
    }

    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().unmatchedOptionsArePositionalParams(true);
      command.parser().posixClusteredShortOptionsAllowed(false);
      return command;
    }
  }
}

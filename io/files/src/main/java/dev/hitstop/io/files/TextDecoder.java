package dev.hitstop.io.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns the files of one character into text, whatever they were saved in.
 *
 * <p>M.U.G.E.N reads bytes, so decoding must not change the syntax. Files are therefore decoded a
 * word at a time, a word being a run of bytes from 0x40 up. No encoding here uses a lower byte
 * inside a character, so damage never reaches a quote, a semicolon or a line end. A word is UTF-8
 * if it can be, and else in the code page that suits the character as a whole.
 *
 * <p>In this class, "raw" text is undecoded: each of its chars stands for one byte.
 */
public final class TextDecoder {
  private static final String RAW_UTF_8_MARK = "\u00ef\u00bb\u00bf";
  private static final char FIRST_WORD_BYTE = 0x40;
  private static final char CTRL_Z = 0x1A;
  private static final int SAMPLE_WORDS_PER_FILE = 300;

  /** Many times the commands that a character may have, whose names must stay distinct. */
  private static final int QUOTES_REMEMBERED = 50_000;

  private final CodePage codePage;
  private final Map<String, String> rawByQuotedText = new ConcurrentHashMap<>();

  private TextDecoder(CodePage codePage) {
    this.codePage = codePage;
  }

  /** Returns a decoder with the code page that best suits these files. */
  public static TextDecoder forFiles(List<byte[]> files) {
    Set<String> words = new HashSet<>();
    for (byte[] file : files) {
      if (WideText.decode(file).isEmpty()) {
        sampleLegacyWords(raw(file), words);
      }
    }
    return new TextDecoder(CodePage.likeliest(words));
  }

  /** Decodes a file that stands alone, such as a stage, or a DEF whose files are not yet known. */
  public static String decodeAlone(byte[] bytes) {
    return forFiles(List.of(bytes)).decode(bytes);
  }

  /**
   * Returns a file's text, with LF line ends and no byte order mark or trailing padding. In all
   * that one decoder returns, two quoted strings are equal just when their bytes were. UTF-16 and
   * UTF-32, which M.U.G.E.N cannot read, are simply taken as the text that they hold.
   */
  public String decode(byte[] bytes) {
    return WideText.decode(bytes)
        .map(TextDecoder::tidy)
        .orElseGet(() -> decodeLines(tidy(raw(bytes))));
  }

  private String decodeLines(String raw) {
    int next = nextNonAscii(raw, 0);
    if (next == raw.length()) {
      return raw;
    }
    var text = new StringBuilder(raw.length());
    int done = 0;
    while (next < raw.length()) {
      int lineStart = raw.lastIndexOf('\n', next) + 1;
      int lineEnd = indexOrEnd(raw, '\n', next);
      text.append(raw.substring(done, lineStart));
      appendLine(raw.substring(lineStart, lineEnd), text);
      done = lineEnd;
      next = nextNonAscii(raw, done);
    }
    return text.append(raw.substring(done)).toString();
  }

  private void appendLine(String raw, StringBuilder text) {
    String code = raw.substring(0, indexOrEnd(raw, ';', 0));
    // A header's last ']' closes it, even where it could be the second byte of a character.
    int close = code.trim().startsWith("[") ? code.lastIndexOf(']') : -1;
    if (close >= 0) {
      text.append(decodeWords(raw.substring(0, close))).append(']');
      text.append(decodeWords(raw.substring(close + 1)));
      return;
    }
    boolean quoted = false;
    for (int from = 0, to; from <= code.length(); from = to + 1, quoted = !quoted) {
      to = indexOrEnd(code, '"', from);
      String piece = code.substring(from, to);
      text.append(from == 0 ? "" : "\"").append(quoted ? decodeQuoted(piece) : decodeWords(piece));
    }
    text.append(decodeWords(raw.substring(code.length())));
  }

  /** Where different bytes read alike, the later string also shows its bytes, to stay distinct. */
  private String decodeQuoted(String raw) {
    String text = decodeWords(raw);
    while (!claim(text, raw).equals(raw)) {
      text += "<" + HexFormat.of().formatHex(raw.getBytes(ISO_8859_1)) + ">";
    }
    return text;
  }

  /** The bytes that a text stands for: these, unless others came first. */
  private String claim(String text, String raw) {
    return rawByQuotedText.size() < QUOTES_REMEMBERED
        ? rawByQuotedText.computeIfAbsent(text, unused -> raw)
        : rawByQuotedText.getOrDefault(text, raw);
  }

  /** Decodes raw text that has no syntax to protect, such as a file's name. */
  String decodeWords(String raw) {
    var text = new StringBuilder();
    int done = 0;
    for (int next = nextNonAscii(raw, 0); next < raw.length(); next = nextNonAscii(raw, done)) {
      int start = wordStart(raw, next);
      text.append(raw, done, start);
      done = wordEnd(raw, next);
      text.append(decodeWord(raw.substring(start, done)));
    }
    return done == 0 ? raw : text.append(raw, done, raw.length()).toString();
  }

  private String decodeWord(String raw) {
    Charset charset = isUtf8(raw) ? UTF_8 : codePage.orBorrowed(raw).charset();
    return new String(raw.getBytes(ISO_8859_1), charset);
  }

  private static void sampleLegacyWords(String raw, Set<String> words) {
    int next = nextNonAscii(raw, 0);
    for (int seen = 0; seen < SAMPLE_WORDS_PER_FILE && next < raw.length(); seen++) {
      int end = wordEnd(raw, next);
      String word = raw.substring(wordStart(raw, next), end);
      if (!isUtf8(word)) {
        words.add(word);
      }
      next = nextNonAscii(raw, end);
    }
  }

  private static boolean isUtf8(String word) {
    // No UTF-8 character starts below 0xC2, which rules out most Shift-JIS at a glance.
    if (word.charAt(nextNonAscii(word, 0)) < 0xC2) {
      return false;
    }
    byte[] bytes = word.getBytes(ISO_8859_1);
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  private static String raw(byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    return raw.startsWith(RAW_UTF_8_MARK) ? raw.substring(RAW_UTF_8_MARK.length()) : raw;
  }

  private static String tidy(String text) {
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == CTRL_Z)) {
      end--;
    }
    String kept = text.substring(0, end);
    return kept.indexOf('\r') < 0 ? kept : kept.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static int nextNonAscii(String raw, int from) {
    int at = from;
    while (at < raw.length() && raw.charAt(at) < 0x80) {
      at++;
    }
    return at;
  }

  private static int wordStart(String raw, int inside) {
    int start = inside;
    while (start > 0 && raw.charAt(start - 1) >= FIRST_WORD_BYTE) {
      start--;
    }
    return start;
  }

  private static int wordEnd(String raw, int inside) {
    int end = inside;
    while (end < raw.length() && raw.charAt(end) >= FIRST_WORD_BYTE) {
      end++;
    }
    return end;
  }

  private static int indexOrEnd(String raw, char c, int from) {
    int index = raw.indexOf(c, from);
    return index < 0 ? raw.length() : index;
  }
}

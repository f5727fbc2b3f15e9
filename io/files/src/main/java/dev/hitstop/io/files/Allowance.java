package dev.hitstop.io.files;

import java.util.HashMap;
import java.util.Map;

/** Reads files, each only once, up to a size for all of them together. */
final class Allowance {
  private final int megabytes;
  private final String purpose;
  private final Map<String, RawFile> files = new HashMap<>();
  private long spent;

  /**
   * @param purpose what a refusal calls the files
   */
  Allowance(int megabytes, String purpose) {
    this.megabytes = megabytes;
    this.purpose = purpose;
  }

  /** Charges before it reads, so a file that proves damaged is paid for too. */
  RawFile read(Entry file) {
    return files.computeIfAbsent(
        file.displayPath(),
        path -> {
          RawFile.requireFits(path, file.size(), megabytes);
          spent += file.size();
          if (spent > (long) megabytes << 20) {
            throw ContentException.overLimit(
                path + ": with this file, " + purpose + " pass the limit of " + megabytes + " MB");
          }
          return file.read(megabytes);
        });
  }
}

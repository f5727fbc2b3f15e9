package dev.hitstop.io.files.picture;

/** The colours of a {@link Schematic}. Agents learn these values, so they never change. */
enum Shade {
  /** The floor, the stage's ends, and the empty part of a bar. */
  FIXTURE(32, 0x202020),
  TIMER(144, 0x909090),
  FOE_GHOST(64, 0x600000),
  FOE_BODY(96, 0xE00000),
  FOE_ATTACK(128, 0xFFC000),
  OWN_GHOST(160, 0x000060),
  OWN_BODY(208, 0x0040FF),
  OWN_ATTACK(255, 0x00FFFF);

  final byte gray;
  final byte red;
  final byte green;
  final byte blue;

  Shade(int gray, int rgb) {
    this.gray = (byte) gray;
    this.red = (byte) (rgb >> 16);
    this.green = (byte) (rgb >> 8);
    this.blue = (byte) rgb;
  }
}

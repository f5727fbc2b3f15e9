package dev.hitstop.io.files.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Hands the frames of a {@link Gif} to ImageIO. The first must cover the whole picture. */
final class GifStream implements Closeable {
  private static final String METADATA = "javax_imageio_gif_image_1.0";
  private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

  private final OutputStream out;
  private final ImageOutputStream buffer;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private boolean open;

  GifStream(OutputStream out) {
    this.out = out;
    this.buffer = new MemoryCacheImageOutputStream(out);
    writer.setOutput(buffer);
  }

  /**
   * @param delay in hundredths of a second
   */
  void write(Patch patch, int delay) throws IOException {
    BufferedImage image = image(patch);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    var tree = new IIOMetadataNode(METADATA);
    tree.appendChild(descriptor(patch));
    tree.appendChild(control(delay));
    if (!open) {
      open = true;
      writer.prepareWriteSequence(null);
      tree.appendChild(loop());
    }
    metadata.mergeTree(METADATA, tree);
    writer.writeToSequence(new IIOImage(image, null, metadata), null);
    buffer.flush();
  }

  @Override
  public void close() throws IOException {
    try {
      if (open) {
        open = false;
        writer.endWriteSequence();
        buffer.close();
        out.flush();
      }
    } finally {
      writer.dispose();
    }
  }

  private static BufferedImage image(Patch patch) {
    int[] colours = patch.palette.colours();
    var model =
        new IndexColorModel(
            Byte.SIZE, colours.length, colours, 0, false, Palette.CLEAR, DataBuffer.TYPE_BYTE);
    var image =
        new BufferedImage(patch.width, patch.height, BufferedImage.TYPE_BYTE_INDEXED, model);
    image.getRaster().setDataElements(0, 0, patch.width, patch.height, patch.indexes);
    return image;
  }

  private static IIOMetadataNode descriptor(Patch patch) {
    return node(
        "ImageDescriptor",
        Map.of(
            "imageLeftPosition", patch.left,
            "imageTopPosition", patch.top,
            "imageWidth", patch.width,
            "imageHeight", patch.height,
            "interlaceFlag", "FALSE"));
  }

  private static IIOMetadataNode control(int delay) {
    return node(
        "GraphicControlExtension",
        Map.of(
            "disposalMethod", "doNotDispose",
            "userInputFlag", "FALSE",
            "transparentColorFlag", "TRUE",
            "transparentColorIndex", Palette.CLEAR,
            "delayTime", delay));
  }

  private static IIOMetadataNode loop() {
    IIOMetadataNode extension =
        node(
            "ApplicationExtension",
            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
    extension.setUserObject(LOOP_FOR_EVER.clone());
    var extensions = new IIOMetadataNode("ApplicationExtensions");
    extensions.appendChild(extension);
    return extensions;
  }

  private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
    var node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    return node;
  }
}

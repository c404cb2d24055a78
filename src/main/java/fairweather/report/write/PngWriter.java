package fairweather.report.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes an opaque picture as PNG. ImageIO tries five filters on every row, which takes ten times as long as painting
 * the chart. Most of a chart is like the row above, so that one filter serves throughout.
 */
final class PngWriter {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte BITS_PER_CHANNEL = 8;
    private static final byte RED_GREEN_BLUE = 2;
    private static final byte LESS_THE_ROW_ABOVE = 2;
    private static final byte PER_METRE = 1;

    /** The highest of zlib's fast levels. */
    private static final int COMPRESSION = 3;

    private PngWriter() {}

    /**
     * @param image with one {@code int} to a pixel
     * @param dpi is stated in the file, so that a word processor places it at the size that was asked for
     */
    static void write(BufferedImage image, int dpi, OutputStream target) throws IOException {
        DataOutputStream out = new DataOutputStream(target);
        int perMetre = (int) Math.round(dpi / 0.0254);
        out.writeLong(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put(BITS_PER_CHANNEL)
                        .put(RED_GREEN_BLUE)
                        .array());
        chunk(
                out,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put(PER_METRE)
                        .array());
        chunk(out, "IDAT", compressed(image));
        chunk(out, "IEND", new byte[0]);
    }

    private static byte[] compressed(BufferedImage image) throws IOException {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int[] above = new int[image.getWidth()];
        byte[] row = new byte[1 + 3 * above.length];
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(COMPRESSION);
        try (OutputStream rows = new DeflaterOutputStream(bytes, deflater)) {
            for (int y = 0; y < image.getHeight(); y++) {
                filter(pixels, y * above.length, above, row);
                rows.write(row);
            }
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    /** Fills the row from the pixels at an offset, which then become those above. */
    private static void filter(int[] pixels, int offset, int[] above, byte[] row) {
        Arrays.fill(row, (byte) 0);
        row[0] = LESS_THE_ROW_ABOVE;
        for (int x = 0; x < above.length; x++) {
            int pixel = pixels[offset + x];
            if (pixel != above[x]) {
                row[3 * x + 1] = (byte) ((pixel >> 16) - (above[x] >> 16));
                row[3 * x + 2] = (byte) ((pixel >> 8) - (above[x] >> 8));
                row[3 * x + 3] = (byte) (pixel - above[x]);
                above[x] = pixel;
            }
        }
    }

    private static void chunk(DataOutputStream out, String type, byte[] content) throws IOException {
        CRC32 check = new CRC32();
        check.update(type.getBytes(US_ASCII));
        check.update(content);
        out.writeInt(content.length);
        out.writeBytes(type);
        out.write(content);
        out.writeInt((int) check.getValue());
    }
}

package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apiguardian.api.API;

/** A logo, as a project keeps it. */
@API(status = INTERNAL)
public final class Logo {
    private static final int WIDEST = 900;
    private static final int TALLEST = 300;
    private static final long MOST_PIXELS = 30_000_000;

    private Logo() {}

    /** A picture file, made small and encoded. */
    public static String encode(byte[] file) {
        BufferedImage whole = read(file);
        double scale = Math.min(1, Math.min((double) WIDEST / whole.getWidth(), (double) TALLEST / whole.getHeight()));
        BufferedImage small = new BufferedImage(
                (int) Math.max(1, scale * whole.getWidth()),
                (int) Math.max(1, scale * whole.getHeight()),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = small.createGraphics();
        graphics.drawImage(
                whole.getScaledInstance(small.getWidth(), small.getHeight(), java.awt.Image.SCALE_AREA_AVERAGING),
                0,
                0,
                null);
        graphics.dispose();
        return Base64.getEncoder().encodeToString(png(small));
    }

    static Optional<BufferedImage> decode(String kept) {
        try {
            return Optional.of(kept)
                    .filter(text -> !text.isEmpty())
                    .map(text -> read(Base64.getDecoder().decode(text)));
        } catch (IllegalArgumentException damaged) {
            throw unreadable();
        }
    }

    public static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static BufferedImage read(byte[] file) {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            ImageReader reader = ImageIO.getImageReaders(stream).next();
            reader.setInput(stream);
            if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
                return reader.read(0);
            }
        } catch (IOException | RuntimeException other) {
            throw unreadable();
        }
        throw unreadable();
    }

    private static BadInputException unreadable() {
        return new BadInputException("the logo must be a PNG, JPEG or GIF picture of at most 30 million pixels");
    }
}

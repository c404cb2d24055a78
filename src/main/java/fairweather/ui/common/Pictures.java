package fairweather.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Map;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.apiguardian.api.API;

/** Hands drawn charts over to JavaFX. */
@API(status = INTERNAL)
public final class Pictures {
    private Pictures() {}

    /** The image must be premultiplied ARGB, as {@link ChartPainter} makes them. */
    public static Image toFx(BufferedImage image) {
        WritableImage copy = new WritableImage(image.getWidth(), image.getHeight());
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        copy.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        image.getWidth(),
                        image.getHeight(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        image.getWidth());
        return copy;
    }

    static void toClipboard(BufferedImage image) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, toFx(image)));
    }
}

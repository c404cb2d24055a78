package fairweather.report.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The JDK's reader is the judge. */
class PngWriterTest {
    @ParameterizedTest
    @CsvSource({"1,1", "37,23", "700,300"})
    void everyPixelAndTheResolutionComeBack(int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        int[] colours = {0, 0xFFFFFF, 0x00FF01, 0xFF00FE, random.nextInt(1 << 24)};
        for (int at = 0; at < width * height; at++) {
            image.setRGB(at % width, at / width, colours[random.nextInt(colours.length)]);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PngWriter.write(image, 300, file);

        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(file.toByteArray())));
        assertThat(reader.read(0).getRGB(0, 0, width, height, null, 0, width))
                .isEqualTo(image.getRGB(0, 0, width, height, null, 0, width));
        Element resolution = (Element) ((Element) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0"))
                .getElementsByTagName("pHYs")
                .item(0);
        assertThat(List.of("pixelsPerUnitXAxis", "pixelsPerUnitYAxis", "unitSpecifier"))
                .map(resolution::getAttribute)
                .containsExactly("11811", "11811", "meter");
    }

    /** That reader passes over checksums, which others do not. Every PNG file ends with these twelve bytes. */
    @Test
    void aChunkEndsWithItsChecksum() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PngWriter.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), 96, file);

        assertThat(HexFormat.of().formatHex(file.toByteArray())).endsWith("0000000049454e44ae426082");
    }
}

package endemic.report.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.report.Samples;
import endemic.report.chart.Plot;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfCanvasTest {
  private static final Plot PLOT = Plot.of(Samples.sizes());

  @Test
  void isOneColumnOfVectorsWithItsFontAndItsGreekLetters() throws IOException {
    PdfCanvas.Pdf pdf = PdfCanvas.draw(PLOT);
    assertThat(pdf.missing()).isEmpty();
    try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
      PDPage page = document.getPage(0);
      assertThat(page.getMediaBox().getWidth() * 25.4 / 72).isCloseTo(86, within(0.05));
      assertThat(page.getResources().getXObjectNames()).isEmpty();
      assertThat(page.getResources().getFontNames()).hasSize(1);
      for (COSName font : page.getResources().getFontNames()) {
        assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
      }
      assertThat(new PDFTextStripper().getText(document)).contains("infection rate", "λ", "ρ");
    }
  }

  /** Both are smoothed in their own ways, so only pixels that differ much are counted. */
  @Test
  void showsWhatThePngShows() throws IOException {
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(PngCanvas.draw(PLOT)));
    try (PDDocument document = Loader.loadPDF(PdfCanvas.draw(PLOT).bytes())) {
      BufferedImage pdf = new PDFRenderer(document).renderImageWithDPI(0, 300);
      int inked = 0;
      int different = 0;
      for (int x = 0; x < png.getWidth(); x++) {
        for (int y = 0; y < png.getHeight(); y++) {
          int green = png.getRGB(x, y) >> 8 & 0xFF;
          inked += green < 128 ? 1 : 0;
          different += Math.abs(green - (pdf.getRGB(x, y) >> 8 & 0xFF)) > 128 ? 1 : 0;
        }
      }
      assertThat(different).isLessThan(inked / 50);
    }
  }

  @Test
  void tellsWhichLettersItsFontLacks() throws IOException {
    Plot plot = Plot.of(Samples.named("f", List.of("東京", "Київ", "Ærø\t\0\uD800", "", "א")));
    assertThat(PdfCanvas.draw(plot).missing()).containsExactlyInAnyOrder("東", "京", "א");
    assertThat(PngCanvas.draw(plot)).isNotEmpty();
  }

  @Test
  void aPngStatesThreeHundredDotsPerInch() throws IOException {
    int dotsPerMetre = 11_811;
    ByteBuffer chunk = ByteBuffer.allocate(13).put("pHYs".getBytes(StandardCharsets.US_ASCII));
    chunk.putInt(dotsPerMetre).putInt(dotsPerMetre).put((byte) 1);
    assertThat(PngCanvas.draw(PLOT)).containsSequence(chunk.array());
  }
}

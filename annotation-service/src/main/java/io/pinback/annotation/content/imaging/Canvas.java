package io.pinback.annotation.content.imaging;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Drawing on decoded pixels. It uses no fonts, so it works on a runtime that has none. */
final class Canvas {
    private static final Color MARK = new Color(0xE5, 0x1C, 0x44);
    private static final double POINT_RADIUS = 14;

    private Canvas() {}

    /** Turned for display, and on white where it is transparent, as the workspace shows it. */
    static BufferedImage upright(BufferedImage decoded, Orientation orientation) {
        Dimension size = orientation.displayed(decoded.getWidth(), decoded.getHeight());
        return draw(size, graphics -> {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, size.width, size.height);
            graphics.drawImage(decoded, orientation.toDisplay(decoded.getWidth(), decoded.getHeight()), null);
        });
    }

    /** Shrinks by halves, since one large bilinear step would drop thin lines and text. */
    static BufferedImage scaled(BufferedImage image, Dimension size) {
        if (image.getWidth() == size.width && image.getHeight() == size.height) {
            return image;
        }
        var next =
                new Dimension(Math.max(size.width, image.getWidth() / 2), Math.max(size.height, image.getHeight() / 2));
        BufferedImage smaller = draw(next, graphics -> {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(image, 0, 0, next.width, next.height, null);
        });
        return scaled(smaller, size);
    }

    /** Outlines a region, or rings a point, in a colour with a white edge that shows on any background. */
    static void outline(BufferedImage image, Rectangle2D spot) {
        Shape shape = spot.isEmpty()
                ? new Ellipse2D.Double(
                        spot.getX() - POINT_RADIUS, spot.getY() - POINT_RADIUS, 2 * POINT_RADIUS, 2 * POINT_RADIUS)
                : spot;
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.setStroke(new BasicStroke(5));
        graphics.draw(shape);
        graphics.setColor(MARK);
        graphics.setStroke(new BasicStroke(3));
        graphics.draw(shape);
        graphics.dispose();
    }

    static byte[] png(BufferedImage image) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", output);
        }
        return bytes.toByteArray();
    }

    private static BufferedImage draw(Dimension size, Consumer<Graphics2D> drawing) {
        var image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        drawing.accept(graphics);
        graphics.dispose();
        return image;
    }
}

package dev.thimble.experiments.plot;

import dev.thimble.plan.Engines;
import dev.thimble.spi.Engine;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import javax.imageio.ImageIO;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One plot, in the style that they all share. */
final class Figure {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 520;
  private static final int PNG_SCALE = 2;

  /**
   * An axis is not extended to the next whole number for a point that is only this far beyond the
   * last one, because the plot's margin has room for it.
   */
  private static final double SLACK = 0.02;

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final BasicStroke SOLID = new BasicStroke(1.8f);
  private static final BasicStroke THIN = new BasicStroke(1);
  private static final BasicStroke DASHED =
      new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

  /**
   * Paul Tol's muted colours, with his blue and with black. Colour-blind readers can tell them
   * apart.
   */
  private static final int[] COLOURS = {
    0x332288, 0x88CCEE, 0x117733, 0xCC6677, 0x0077BB, 0x999933, 0x44AA99, 0x000000, 0xDDCC77,
    0xAA4499, 0x882255
  };

  /** The look of a line that belongs to no engine. */
  static final int GREY = -1;

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);

  /** The end of a bar. It is wider than a marker, so that a small spread still shows. */
  private static final Marker CAP =
      new Marker() {
        @Override
        public void paint(Graphics2D canvas, double x, double y, int size) {
          canvas.setStroke(THIN);
          canvas.draw(new Line2D.Double(x - 0.8 * size, y, x + 0.8 * size, y));
        }
      };

  /**
   * An axis. XChart cannot label a logarithmic axis with units, so it is given the logarithms to
   * draw on a linear one.
   *
   * @param base the base of a logarithmic axis, or 0 for a linear axis
   */
  record Axis(String title, int base, DoubleFunction<String> labels) {
    double place(double value) {
      return base == 0 ? value : Math.log10(value) / Math.log10(base);
    }

    String label(double place) {
      return labels.apply(base == 0 ? place : Math.pow(base, place));
    }
  }

  /** A point, with a bar from {@code low} to {@code high} if they differ. */
  record Point(double x, double y, double low, double high) {
    Point(double x, double y) {
      this(x, y, y, y);
    }
  }

  final String name;
  final String title;
  final String caption;
  private final XYChart chart = new XYChart(WIDTH, HEIGHT);
  private final Axis xAxis;
  private final Axis yAxis;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  Figure(String name, String title, String caption, Axis x, Axis y) {
    this.name = name;
    this.title = title;
    this.caption = caption;
    xAxis = x;
    yAxis = y;
    chart.setTitle(title);
    chart.setXAxisTitle(x.title());
    chart.setYAxisTitle(y.title());
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE).setChartPadding(14).setMarkerSize(8);
    style.setChartTitleFont(TEXT.deriveFont(Font.BOLD, 15)).setLegendFont(TEXT.deriveFont(13f));
    style.setLegendPosition(Styler.LegendPosition.OutsideE).setLegendBorderColor(Color.WHITE);
    style.setLegendPadding(6).setPlotBorderColor(Color.GRAY);
    style.setAxisTitleFont(TEXT).setAxisTickLabelsFont(TEXT.deriveFont(13f)).setPlotMargin(0);
    style.setPlotGridLinesColor(new Color(0xE6E6E6)).setPlotGridLinesStroke(new BasicStroke(0.8f));
    style.setAxisTicksLineVisible(false).setPlotContentSize(0.95);
    style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    style.setxAxisTickLabelsFormattingFunction(x::label);
    style.setyAxisTickLabelsFormattingFunction(y::label);
  }

  /**
   * A look is a number that selects a colour and a marker. An engine has the same one in every
   * plot.
   */
  static int lookOf(String engine) {
    return Math.max(0, Engines.all().stream().map(Engine::name).toList().indexOf(engine));
  }

  /**
   * Draws measured points with their bars. Variants of one look share its colour, and differ in
   * their markers.
   */
  void measured(String label, int look, int variant, boolean joined, List<Point> points) {
    add(label, colour(look), points)
        .ifPresent(
            series -> {
              series
                  .setMarker(MARKERS.get(Math.floorMod(look + variant, MARKERS.size())))
                  .setLineStyle(SOLID);
              series.setXYSeriesRenderStyle(
                  joined && points.size() > 1
                      ? XYSeries.XYSeriesRenderStyle.Line
                      : XYSeries.XYSeriesRenderStyle.Scatter);
            });
    points.stream().filter(point -> point.low() < point.high()).forEach(point -> bar(look, point));
  }

  /** Draws a bar as a series of its own, because XChart's error bars can only be symmetric. */
  private void bar(int look, Point point) {
    List<Point> ends =
        List.of(new Point(point.x(), point.low()), new Point(point.x(), point.high()));
    add("bar " + chart.getSeriesMap().size(), colour(look), ends)
        .ifPresent(series -> series.setMarker(CAP).setLineStyle(THIN).setShowInLegend(false));
  }

  /** Draws a dashed line in an engine's colour, which the legend leaves out. */
  void bound(int look, List<Point> points) {
    add("bound " + chart.getSeriesMap().size(), colour(look), points)
        .ifPresent(
            series ->
                series.setMarker(SeriesMarkers.NONE).setLineStyle(DASHED).setShowInLegend(false));
  }

  /** Draws a dashed grey line. */
  void guide(String label, List<Point> points) {
    add(label, colour(GREY), points)
        .ifPresent(series -> series.setMarker(SeriesMarkers.NONE).setLineStyle(DASHED));
  }

  private Optional<XYSeries> add(String label, Color colour, List<Point> points) {
    List<Point> shown =
        points.stream()
            .map(point -> new Point(xAxis.place(point.x()), yAxis.place(point.y())))
            .filter(point -> Double.isFinite(point.x() + point.y()))
            .toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    shown.forEach(point -> xs.accept(point.x()));
    shown.forEach(point -> ys.accept(point.y()));
    XYSeries series =
        chart.addSeries(
            label, shown.stream().map(Point::x).toList(), shown.stream().map(Point::y).toList());
    series.setMarkerColor(colour).setLineColor(colour);
    return Optional.of(series);
  }

  private static Color colour(int look) {
    return look == GREY ? Color.GRAY : new Color(COLOURS[look % COLOURS.length]);
  }

  boolean isEmpty() {
    return xs.getCount() == 0;
  }

  /** Sets the range of each axis, and spaces its ticks so that they fall on whole powers. */
  private void fitAxes() {
    XYStyler style = chart.getStyler();
    style.setXAxisMin(least(xs)).setXAxisMax(most(xs)).setYAxisMin(least(ys)).setYAxisMax(most(ys));
    style.setXAxisTickMarkSpacingHint((int) (0.6 * WIDTH / intervals(xAxis, xs)));
    style.setYAxisTickMarkSpacingHint((int) (0.7 * HEIGHT / intervals(yAxis, ys)));
  }

  private static double least(DoubleSummaryStatistics places) {
    return Math.floor(places.getMin() + SLACK);
  }

  private static double most(DoubleSummaryStatistics places) {
    return Math.max(least(places) + 1, Math.ceil(places.getMax() - SLACK));
  }

  private static double intervals(Axis axis, DoubleSummaryStatistics places) {
    return axis.base() == 0 ? 5 : most(places) - least(places);
  }

  byte[] svg() {
    fitAxes();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      VectorGraphicsEncoder.saveVectorGraphic(
          chart, bytes, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  byte[] png() {
    fitAxes();
    BufferedImage image =
        new BufferedImage(PNG_SCALE * WIDTH, PNG_SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(PNG_SCALE, PNG_SCALE);
    chart.paint(canvas, WIDTH, HEIGHT);
    canvas.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

package org.seismoj.report.html;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.seismoj.plot.Figure;

/**
 * A piece of a page. Every string that it is given is text, never markup, so that no name or
 * message can change the page.
 */
public final class Html {
  public static final Html EMPTY = new Html(List.of());

  /** Joined only at the end, so that a figure is not copied for each element around it. */
  private final List<String> parts;

  private Html(List<String> parts) {
    this.parts = parts;
  }

  private static Html markup(String markup) {
    return markup.isEmpty() ? EMPTY : new Html(List.of(markup));
  }

  public static Html text(String text) {
    return markup(StringEscapeUtils.escapeXml10(text));
  }

  /** Pieces, one after another. */
  public static Html of(List<Html> pieces) {
    var all = new ArrayList<String>();
    for (Html piece : pieces) all.addAll(piece.parts);
    return new Html(all);
  }

  public static Html of(Html... pieces) {
    return of(List.of(pieces));
  }

  public static Html paragraph(String text) {
    return text(text).in("p");
  }

  /** A paragraph in small print. */
  public static Html aside(String text) {
    return text(text).in("p", "aside");
  }

  public static Html list(List<String> items) {
    return of(items.stream().map(item -> text(item).in("li")).toList()).in("ul");
  }

  /** A box that draws the eye; empty without sentences. */
  public static Html warnings(List<String> sentences) {
    if (sentences.isEmpty()) return EMPTY;
    Html heading = text(sentences.size() == 1 ? "Warning" : "Warnings").in("b");
    return of(heading, list(sentences)).in("div", "warning");
  }

  /** A large value over its label, for {@link #tiles}; empty if the value is. */
  public static Html tile(String label, String value) {
    return text(value).in("b").followedBy(text(label)).in("div", "tile");
  }

  public static Html tiles(Html... tiles) {
    return of(tiles).in("div", "tiles");
  }

  /** A figure as inline SVG, as wide as its place; the caption may be empty. */
  public static Html figure(Figure figure, String caption) {
    return of(markup(figure.svg()), text(caption).in("figcaption")).in("figure");
  }

  /** An SVG file as an image, which runs no script and needs no other file. */
  public static Html svgImage(byte[] svg, String description) {
    String data = Base64.getEncoder().encodeToString(svg);
    String alt = StringEscapeUtils.escapeXml10(description);
    return markup("<img alt=\"" + alt + "\" src=\"data:image/svg+xml;base64," + data + "\">");
  }

  /** Pieces that stay together, as one entry of a {@link #sheet}. */
  public static Html card(Html... pieces) {
    return of(pieces).in("div", "card");
  }

  /** This as a link to a file in a folder beside the page. */
  public Html linkedTo(String folder, String file) {
    String target =
        java.net.URLEncoder.encode(folder, StandardCharsets.UTF_8).replace("+", "%20") + "/" + file;
    return of(
        markup("<a href=\"" + StringEscapeUtils.escapeXml10(target) + "\">"), this, markup("</a>"));
  }

  /** Pieces in two columns. */
  public static Html grid(List<Html> pieces) {
    return of(pieces).in("div", "grid");
  }

  /** Small pieces, as many to a row as fit. */
  public static Html sheet(List<Html> pieces) {
    return of(pieces).in("div", "sheet");
  }

  /** This under a main heading; empty if this is. */
  public Html asSection(String heading) {
    return isEmpty() ? EMPTY : of(text(heading).in("h2"), this).in("section");
  }

  /** This under a lesser heading; empty if this is. */
  public Html asSubsection(String heading) {
    return isEmpty() ? EMPTY : of(text(heading).in("h3"), this);
  }

  /** This and then a piece that explains it; empty if this is. */
  public Html followedBy(Html explanation) {
    return isEmpty() ? EMPTY : of(this, explanation);
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Inside an element; empty if this is. */
  Html in(String tag) {
    return isEmpty() ? EMPTY : element(tag, "");
  }

  /** Inside an element with a class of the style sheet; empty if this is. */
  Html in(String tag, String style) {
    return isEmpty() ? EMPTY : element(tag, style);
  }

  /** Inside an element, even if this is empty. */
  Html element(String tag, String style) {
    String opening = style.isEmpty() ? tag : tag + " class=\"" + style + "\"";
    String lineEnd = tag.equals("b") || tag.equals("td") || tag.equals("th") ? "" : "\n";
    return of(markup("<" + opening + ">"), this, markup("</" + tag + ">" + lineEnd));
  }

  /** The markup. */
  @Override
  public String toString() {
    return String.join("", parts);
  }
}

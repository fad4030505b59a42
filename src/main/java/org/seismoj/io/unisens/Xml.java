package org.seismoj.io.unisens;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Limit;
import org.seismoj.io.binary.MeteredReader;
import org.seismoj.io.binary.RecordFolder;
import org.seismoj.io.binary.TextFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Goes through an XML file's elements. Refuses a DOCTYPE, so no entity is ever followed. */
abstract class Xml extends DefaultHandler {
  private final Path file;
  private final StringBuilder text = new StringBuilder();
  private int depth;
  private @Nullable MeteredReader metered;

  Xml(Path file) {
    this.file = file;
  }

  /** An element begins. Its name and its attributes' are in lower case, and without a prefix. */
  void open(String name, Map<String, String> attributes) {}

  /** An element ends, with this text since the last tag. */
  void close(String name, String content) throws IOException {}

  /**
   * Calls {@link #open} and {@link #close} for each element.
   *
   * @throws InputException with the line, if the XML is not well-formed
   */
  final void parse() throws IOException {
    try (var source = new PushbackReader(new BufferedReader(TextFile.open(file)))) {
      // Editors leave blank lines before the declaration, which XML forbids.
      int first = source.read();
      while (Character.isWhitespace(first)) first = source.read();
      if (first >= 0) source.unread(first);
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      metered = new MeteredReader(file, Limit.MARKUP, source);
      factory.newSAXParser().parse(new InputSource(metered), this);
    } catch (SAXParseException e) {
      String cause = Fields.oneLine(String.valueOf(e.getMessage()));
      throw TextFile.fault(
          file,
          e.getLineNumber(),
          cause.contains("disallow-doctype-decl")
              ? "has a DOCTYPE, which Unisens does not use and SeismoJ does not follow"
              : "is not valid XML. " + cause);
    } catch (SAXException e) {
      throw new InputException(RecordFolder.nameOf(file) + ": is not valid XML", e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public final void startElement(String uri, String localName, String name, Attributes given) {
    Limit.XML_DEPTH.check(file, ++depth);
    Objects.requireNonNull(metered).restart();
    var attributes = new HashMap<String, String>();
    for (int i = 0; i < given.getLength(); i++) {
      attributes.put(plain(given.getQName(i)), given.getValue(i));
    }
    text.setLength(0);
    open(plain(name), attributes);
  }

  @Override
  public final void characters(char[] characters, int from, int count) {
    Limit.LINE_LENGTH.check(file, text.length() + count);
    text.append(characters, from, count);
  }

  @Override
  public final void endElement(String uri, String localName, String name) {
    depth--;
    try {
      close(plain(name), text.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.setLength(0);
  }

  private static String plain(String name) {
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }
}

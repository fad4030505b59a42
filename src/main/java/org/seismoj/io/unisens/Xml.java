package org.seismoj.io.unisens;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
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
final class Xml extends DefaultHandler {
  /** Takes an element, as yet without a place in its parent, and the text since the last tag. */
  @FunctionalInterface
  interface ElementReader {
    void accept(Element element, String content, @Nullable Element parent) throws IOException;
  }

  private final Path file;
  private final MeteredReader source;
  private final ElementReader reader;
  private final Deque<Element> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();

  private Xml(Path file, MeteredReader source, ElementReader reader) {
    this.file = file;
    this.source = source;
    this.reader = reader;
  }

  /**
   * Goes through a file of any size.
   *
   * @throws InputException with the line, if the XML is not well-formed
   */
  static void forEach(Path file, ElementReader reader) throws IOException {
    try (var source = new PushbackReader(new BufferedReader(TextFile.open(file)))) {
      // Editors leave blank lines before the declaration, which XML forbids.
      int first = source.read();
      while (Character.isWhitespace(first)) first = source.read();
      if (first >= 0) source.unread(first);
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      var metered = new MeteredReader(file, Limit.MARKUP, source);
      factory.newSAXParser().parse(new InputSource(metered), new Xml(file, metered, reader));
    } catch (SAXParseException e) {
      String cause = Fields.oneLine(String.valueOf(e.getMessage()));
      throw InputException.at(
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
  public void startElement(String uri, String localName, String name, Attributes given) {
    Limit.XML_DEPTH.check(file, open.size() + 1);
    source.restart();
    var attributes = new HashMap<String, String>();
    for (int i = 0; i < given.getLength(); i++) {
      attributes.put(plain(given.getQName(i)), given.getValue(i));
    }
    text.setLength(0);
    open.push(new Element(plain(name), attributes, new ArrayList<>()));
  }

  @Override
  public void characters(char[] characters, int from, int count) {
    Limit.LINE_LENGTH.check(file, text.length() + count);
    text.append(characters, from, count);
  }

  @Override
  public void endElement(String uri, String localName, String name) {

    try {
      reader.accept(open.pop(), text.toString(), open.peek());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.setLength(0);
  }

  private static String plain(String name) {
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }
}

package org.seismoj.io.unisens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.Limit;

/** An element of {@code unisens.xml}. Names are in lower case, and without a prefix. */
record Element(String name, Map<String, String> attributes, List<Element> children) {
  /** The outermost element of a file. */
  static Element read(Path file) throws IOException {
    Limit.HEADER_BYTES.check(file, (double) Files.size(file));
    var roots = new ArrayList<Element>();
    Xml.forEach(
        file,
        (element, content, parent) -> (parent == null ? roots : parent.children).add(element));
    return roots.get(0);
  }

  /** An attribute as written; empty if it is left out. */
  String text(String attribute) {
    return attributes.getOrDefault(attribute.toLowerCase(Locale.ROOT), "");
  }

  /** An attribute without outer spaces, in lower case. */
  String keyword(String attribute) {
    return text(attribute).strip().toLowerCase(Locale.ROOT);
  }

  /** An attribute's value; {@code otherwise} if it is left out, and NaN if it is no number. */
  double number(String attribute, double otherwise) {
    return text(attribute).isBlank() ? otherwise : Fields.number(text(attribute));
  }

  List<Element> all(String childName) {
    return children.stream().filter(child -> child.name().equalsIgnoreCase(childName)).toList();
  }

  Optional<Element> first(String childName) {
    return all(childName).stream().findFirst();
  }
}

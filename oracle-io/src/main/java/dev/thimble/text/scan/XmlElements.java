package dev.thimble.text.scan;

import dev.thimble.error.BadInputException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of an XML file with the JDK's streaming parser, in bounded memory. No DTD or
 * external entity is ever loaded. Names lose their prefix, and are taken in lower case.
 */
public final class XmlElements {
  /** The most characters in one tag, comment or declaration. Text may have any length. */
  public static final int MAX_PIECE = 1 << 22;

  /** The most elements that may be open at once. */
  public static final int MAX_DEPTH = 256;

  /** The most characters in all the different names of elements and attributes. */
  private static final int MAX_VOCABULARY = 1 << 17;

  private static final int MAX_ATTRIBUTES = 1000;

  /** How many characters of the parser's own message an error repeats. */
  private static final int MAX_CAUSE_CHARS = 200;

  private final Tokenizer in;
  private final XmlCharacters characters;
  private final XMLStreamReader parser;

  /**
   * Maps each name as written to its plain form. The parser also remembers every name, which is why
   * their total size is limited.
   */
  private final Map<String, String> vocabulary = new HashMap<>();

  private final long linesBefore;
  private int vocabularySize;
  private int depth;

  /** Reads all that {@code in} holds. */
  public XmlElements(Tokenizer in) {
    this.in = in;
    characters = new XmlCharacters(in);
    characters.passProlog();
    linesBefore = in.line() - 1;
    try {
      characters.renewAllowance();
      parser = factory().createXMLStreamReader(characters);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.cdataChunkSize", Tokenizer.BUFFER);
    // The defaults of these limits differ between JDKs, and zero turns one off. The first two count
    // every &amp;, so a large valid file would exceed them. This class limits the depth itself.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    factory.setProperty("jdk.xml.elementAttributeLimit", MAX_ATTRIBUTES);
    return factory;
  }

  /**
   * Enters the next child of the open element, or at first the root, and returns its name. Returns
   * null, and leaves the open element, if it has no more.
   */
  public @Nullable String child() {
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        return plain(parser.getLocalName());
      }
    }
    return null;
  }

  /** Leaves the open element, whatever else it holds. */
  public void skip() {
    for (int open = depth; depth >= open; ) {
      next();
    }
  }

  /** Leaves the open element, and returns the start of the text directly in it. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int open = depth; depth >= open; ) {
      int event = next();
      boolean isText = event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      if (isText && depth == open && text.length() < Tokenizer.BUFFER) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
    }
    return text.toString().strip();
  }

  /** An attribute of the element just entered, or null. */
  public @Nullable String attribute(String name) {
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      if (name.equalsIgnoreCase(parser.getAttributeLocalName(i))) {
        return parser.getAttributeValue(i).strip();
      }
    }
    return null;
  }

  /** An attribute that the element just entered must have. */
  public String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw in.error("<" + parser.getLocalName() + "> has no " + name + "; add one");
    }
    return value;
  }

  /** Checks the rest of the file, once the root element has been left. */
  public void finish() {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.END_DOCUMENT);
  }

  private int next() {
    int event;
    try {
      characters.renewAllowance();
      event = parser.next();
    } catch (XMLStreamException | MissingResourceException e) {
      // For some errors the JDK's parser has no message text, and throws MissingResourceException
      // instead.
      throw malformed(e);
    }
    if (event != XMLStreamConstants.END_DOCUMENT) {
      in.setLine(linesBefore + Integer.toUnsignedLong(parser.getLocation().getLineNumber()));
    }
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> enter();
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> plain(parser.getPITarget());
      default -> {}
    }
    return event;
  }

  private void enter() {

    if (++depth > MAX_DEPTH) {
      throw in.error("elements are nested beyond the limit of " + MAX_DEPTH + "; flatten them");
    }
    plain(parser.getLocalName());
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      String prefix = parser.getAttributePrefix(i);
      String name = parser.getAttributeLocalName(i);
      plain(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }
  }

  private String plain(String name) {
    String plain = vocabulary.get(name);
    if (plain == null) {
      vocabularySize += name.length();
      if (vocabularySize > MAX_VOCABULARY) {
        throw in.error(
            "the different names of elements and attributes pass the limit of "
                + MAX_VOCABULARY
                + " characters; remove what is not the graph");
      }
      plain = name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
      vocabulary.put(name, plain);
    }
    return plain;
  }

  private BadInputException malformed(Exception failure) {
    if (failure instanceof XMLStreamException e && e.getLocation() != null) {
      in.setLine(Math.max(in.line(), linesBefore + e.getLocation().getLineNumber()));
    }
    String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    cause =
        cause.substring(0, Math.min(cause.length(), MAX_CAUSE_CHARS)).replaceAll("\\p{Cc}", " ");
    return in.error(
        "the XML is cut short or not well formed (" + cause + "); correct it, or fetch it again");
  }
}

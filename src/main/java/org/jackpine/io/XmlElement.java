package org.jackpine.io;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an XML document. No document type is read, so an entity can neither grow nor reach another file. */
public final class XmlElement {
    private static final int DEEPEST = 200;

    private final String name;
    private final int line;
    private final Map<String, String> attributes;
    private final List<XmlElement> children = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder(0);

    private XmlElement(XMLStreamReader at) {
        this.name = at.getLocalName()
                .substring(at.getLocalName().lastIndexOf(':') + 1)
                .intern();
        this.line = at.getLocation().getLineNumber();
        this.attributes = at.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < at.getAttributeCount(); i++) {
            attributes.put(at.getAttributeLocalName(i), at.getAttributeValue(i));
        }
    }

    /** Gives the root. Names lose their prefixes, which programs often forget to declare. */
    public static XmlElement parse(String document, Place place) {
        return parse(document, place, "", element -> {});
    }

    /** As {@link #parse(String, Place)}, but the elements of one name are handed over as they end, and are not kept. */
    public static XmlElement parse(String document, Place place, String streamed, Consumer<XmlElement> taker) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // From Java 24 these count every "&lt;", which pop-ups are full of. With no entities of its own a document
        // cannot grow.
        List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")
                .forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
        MemoryWatch memory = new MemoryWatch(place);
        Limits.requireMemory((streamed.isEmpty() ? 8.0 : 3.0) * document.length(), place, "this XML");
        if (Pattern.compile("<!DOCTYPE[^>\\[]*+\\[").matcher(document).find()) {
            throw place.error("declares XML entities of its own, which are not read; remove its DOCTYPE");
        }
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(document.stripLeading()));
            Deque<XmlElement> open = new ArrayDeque<>();
            while (reader.hasNext()) {
                reader.next();
                if (reader.isStartElement()) {
                    XmlElement element = new XmlElement(reader);
                    Optional.ofNullable(open.peek())
                            .filter(parent -> !element.name.equals(streamed))
                            .ifPresent(parent -> parent.children.add(element));
                    open.push(element);
                    memory.kept(120 + 100L * element.attributes.size());
                    if (open.size() > DEEPEST) {
                        throw place.at(element.line).error("is nested deeper than the limit of " + DEEPEST);
                    }
                } else if (reader.isEndElement() && open.size() == 1) {
                    return open.element();
                } else if (reader.isEndElement()) {
                    Optional.of(open.pop())
                            .filter(element -> element.name.equals(streamed))
                            .ifPresent(taker);
                } else if (!open.isEmpty()
                        && (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA)) {
                    open.element().text.append(reader.getText());
                }
            }
            throw place.error("holds no XML element");
        } catch (XMLStreamException e) {
            throw place.at(e.getLocation() == null ? 0 : e.getLocation().getLineNumber())
                    .error("this is not valid XML: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    /** Empty text if it is absent. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    public String text() {
        return text.toString().strip();
    }

    /** With the spaces around it. */
    public String exactText() {
        return text.toString();
    }

    public List<XmlElement> children() {
        return children;
    }

    public Stream<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    /** The text of the first child of a name, if it has any. */
    public Optional<String> textOf(String child) {
        return children(child)
                .map(XmlElement::text)
                .filter(found -> !found.isEmpty())
                .findFirst();
    }

    /** The elements of a name at any depth, in order, but none inside another. */
    public Stream<XmlElement> descendants(String wanted) {
        return children.stream()
                .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted));
    }
}

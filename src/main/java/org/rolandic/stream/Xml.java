package org.rolandic.stream;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of XML from elsewhere. A document type is refused, and with it every external entity. */
final class Xml {
    private final Element element;

    private Xml(Element element) {
        this.element = element;
    }

    static Xml parse(String text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new Xml(builder.parse(new InputSource(new StringReader(text.strip())))
                    .getDocumentElement());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new InputException("the XML of a stream header is refused: " + e.getMessage(), e);
        }
    }

    /** All elements at the end of a path of child names. */
    List<Xml> all(String... path) {
        if (path.length == 0) {
            return List.of(this);
        }
        List<Xml> found = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(path[0])) {
                found.addAll(new Xml(child).all(Arrays.copyOfRange(path, 1, path.length)));
            }
        }
        return found;
    }

    /** The text of the first element at a path, or nothing. */
    String text(String... path) {
        List<Xml> found = all(path);
        return found.isEmpty() ? "" : found.get(0).element.getTextContent().strip();
    }

    /** Writes the texts of another tree over those in the same places, adds what is missing, and keeps all else. */
    Xml overlay(Xml other) {
        Map<String, Integer> seen = new HashMap<>();
        Map<String, List<Xml>> own = new HashMap<>();
        for (Node node = other.element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                List<Xml> namesakes = own.computeIfAbsent(child.getTagName(), this::all);
                int place = seen.merge(child.getTagName(), 1, Integer::sum) - 1;
                if (place >= namesakes.size()) {
                    element.appendChild(element.getOwnerDocument().importNode(child, true));
                } else if (child.getFirstChild() instanceof Element) {
                    namesakes.get(place).overlay(new Xml(child));
                } else {
                    namesakes.get(place).element.setTextContent(child.getTextContent());
                }
            }
        }
        return this;
    }

    @Override
    public String toString() {
        StringBuilder xml = new StringBuilder("<" + element.getTagName());
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            xml.append(" " + attribute.getNodeName() + "=\"" + Text.escapeMarkup(attribute.getNodeValue()) + '"');
        }
        xml.append('>');
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                xml.append(new Xml(child));
            } else if (node instanceof org.w3c.dom.Text text) {
                xml.append(Text.escapeMarkup(text.getData()));
            }
        }
        return xml + "</" + element.getTagName() + ">";
    }
}

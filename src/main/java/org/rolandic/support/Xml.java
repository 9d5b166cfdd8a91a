package org.rolandic.support;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of XML from elsewhere. A document type is refused, and with it every external entity. */
public final class Xml {
    private final Element element;

    private Xml(Element element) {
        this.element = element;
    }

    public static Xml parse(String text) {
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
    public List<Xml> all(String... path) {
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
    public String text(String... path) {
        List<Xml> found = all(path);
        return found.isEmpty() ? "" : found.get(0).element.getTextContent().strip();
    }
}

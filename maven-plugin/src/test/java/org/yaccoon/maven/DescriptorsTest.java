package org.yaccoon.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What Maven knows of the plugin agrees with what Eclipse and the manual say. */
class DescriptorsTest {
    private static final String PLUGIN = "maven/plugin.xml";

    private static List<String> select(String descriptor, String path) throws XPathExpressionException {
        InputSource file = new InputSource(
                Path.of("target/classes/META-INF", descriptor).toUri().toString());
        NodeList nodes =
                (NodeList) XPathFactory.newDefaultInstance().newXPath().evaluate(path, file, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void eclipseRunsEveryGoalThatHasAPhase() throws Exception {
        assertThat(select("m2e/lifecycle-mapping-metadata.xml", "//pluginExecution[action/execute]//goal"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(select(PLUGIN, "//mojo[phase]/goal"));
    }

    @Test
    void theManualHasEveryParameter() throws Exception {
        String manual = Files.readString(Path.of("../docs/maven-plugin.md"));
        assertThat(select(PLUGIN, "//mojo[phase]//parameter[editable='true']/name"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(manual).contains("\n| `" + name + "` |"));
    }
}

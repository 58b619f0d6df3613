package dev.bcl.adapters.manifests;

import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.CoreTextContentNodeRenderer;
import org.commonmark.renderer.text.LineBreakRendering;
import org.commonmark.renderer.text.TextContentNodeRendererContext;
import org.commonmark.renderer.text.TextContentRenderer;
import org.commonmark.renderer.text.TextContentWriter;

/** Renders Markdown as plain text for a terminal, with code indented and links spelled out. */
final class Markdown extends CoreTextContentNodeRenderer {
  private final TextContentWriter out;

  private Markdown(TextContentNodeRendererContext context) {
    super(context);
    out = context.getWriter();
  }

  static String toText(String markdown) {
    Node document = Parser.builder().build().parse(markdown);
    return TextContentRenderer.builder()
        .lineBreakRendering(LineBreakRendering.SEPARATE_BLOCKS)
        .nodeRendererFactory(Markdown::new)
        .build()
        .render(document)
        .stripTrailing();
  }

  @Override
  public void visit(Code code) {
    out.write(code.getLiteral());
  }

  @Override
  public void visit(FencedCodeBlock code) {
    indented(code.getLiteral());
  }

  @Override
  public void visit(IndentedCodeBlock code) {
    indented(code.getLiteral());
  }

  @Override
  public void visit(HtmlBlock markup) {
    String text = markup.getLiteral().replaceAll("(?s)<!--.*?-->|<[^<>]*>", "").strip();
    if (!text.isEmpty()) {
      out.write(text);
      out.block();
    }
  }

  @Override
  public void visit(Link link) {
    visitChildren(link);
    if (!(link.getFirstChild() instanceof org.commonmark.node.Text text
        && text.getLiteral().equals(link.getDestination()))) {
      out.write(" (" + link.getDestination() + ")");
    }
  }

  private void indented(String code) {
    out.write(code.indent(4).stripTrailing());
    out.block();
  }
}

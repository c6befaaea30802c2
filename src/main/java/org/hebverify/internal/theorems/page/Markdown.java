package org.hebverify.internal.theorems.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.hebverify.internal.formula.Snippet;

/**
 * Finds the blocks on one page. A claim that is passed over in silence would look as if it held, so whatever else looks
 * like a claim is refused, unless it stands in an HTML comment or is quoted in a longer fence.
 */
final class Markdown {
    private static final int DEEPEST_NESTING = 32;

    private static final Pattern BLOCK_INFO = Pattern.compile("yaml (claim|method|part)");
    private static final Pattern YAML_INFO = Pattern.compile("(?i)(ya?ml\\b.*)?");

    /** MyST and Obsidian show what such a fence holds as part of the page, so it quotes nothing. */
    private static final Pattern DIRECTIVE_INFO = Pattern.compile("(\\{|ad-).*");

    /** A fence and its info string, after any marks of a list or a quotation. */
    private static final Pattern FENCE = Pattern.compile("[\\s\\h>*+.)\\d-]*+(`{3,}+|~{3,}+)([^`]*+)");

    private static final Pattern CLAIM_WORD = Pattern.compile("(?i)\\bclaims?\\b");
    private static final Pattern ID_KEY = key("id");
    private static final Pattern BOUND_KEY = key("bound");

    /** Every claim has one of these beside its id. Front matter, which may have an id too, has none. */
    private static final Pattern STATING_KEY = key("bound|step|like|corrects|carries|code");

    private final String page;
    private final List<String> lines;
    private final List<Pages.Found> found = new ArrayList<>();

    private Markdown(String page, String text) {
        this.page = page;
        lines = text.lines().toList();
    }

    /** A key at the start of a line, in a list item, between braces or after an HTML tag. */
    private static Pattern key(String names) {
        return Pattern.compile("(?i)(^|[{,>*+-])\\h*+[\"']?(" + names + ")[\"']?\\h*+:");
    }

    static List<Pages.Found> blocks(String page, String text) {
        Parser parser = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .maxOpenBlockParsers(DEEPEST_NESTING)
                .inlineParserFactory(context -> (inline, node) -> {})
                .build();
        Markdown markdown = new Markdown(page, text);
        markdown.visit(parser.parse(text));
        return markdown.found;
    }

    private void visit(Node node) {
        if (node instanceof FencedCodeBlock fence) {
            read(fence);
        } else if (node instanceof HtmlBlock) {
            refuseClaims(node, withoutComments(sourceLines(node)), "inside HTML, put an empty line before the fence");
        } else if (node.getFirstChild() == null) {
            refuseClaims(node, sourceLines(node), "a fence is indented by at most three spaces");
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            visit(child);
        }
    }

    private void read(FencedCodeBlock fence) {
        int first = firstLine(fence);
        String info = fence.getInfo().replaceAll("[\\s\\h]+", " ").strip();
        List<String> body = fence.getLiteral().lines().toList();
        if (BLOCK_INFO.matcher(info).matches()) {
            Snippet start = line(first);
            Block block = BlockReader.onPage(
                    fence.getLiteral(), start, i -> i < body.size() ? endOfLine(first + 1 + i, body.get(i)) : start);
            found.add(new Pages.Found(page, info.endsWith("claim"), block));
            return;
        }
        boolean closed = fence.getClosingFenceLength() != null;
        List<String> own = sourceLines(fence);
        if (closed && !DIRECTIVE_INFO.matcher(info).matches()) {
            blankQuotedFences(own);
        }
        String advice = closed
                ? "to show a mere example, quote it with its fence inside a longer one, such as ````text"
                : "the fence on line " + (first + 1) + " is never closed";
        if (YAML_INFO.matcher(info).matches() && firstMatch(own, BOUND_KEY) >= 0) {
            throw refusal(first, advice);
        }
        refuseClaims(fence, own, advice);
    }

    /** Blanks each fence that is shorter than the one on the first line, with what it holds. */
    private static void blankQuotedFences(List<String> fenced) {
        int outer = fenceLength(fenced.get(0));
        int open = 0;
        for (int i = 1; i < fenced.size() - 1; i++) {
            String line = fenced.get(i);
            int length = fenceLength(line);
            if (open > 0 || (length > 0 && length < outer)) {
                fenced.set(i, "");
                open = open == 0 ? length : length >= open && infoOf(line).isBlank() ? 0 : open;
            }
        }
    }

    /** 0 for a line that is no fence. */
    private static int fenceLength(String line) {
        Matcher fence = FENCE.matcher(line);
        return fence.matches() ? fence.group(1).length() : 0;
    }

    private static String infoOf(String line) {
        Matcher fence = FENCE.matcher(line);
        return fence.matches() ? fence.group(2) : "";
    }

    /** The same lines with every closed comment emptied. */
    private static List<String> withoutComments(List<String> html) {
        String text = String.join("\n", html);
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int open = text.indexOf("<!--"); open >= 0; open = text.indexOf("<!--", from)) {
            int close = text.indexOf("-->", open + 2);
            if (close < 0) {
                break;
            }
            kept.append(text, from, open).append(text.substring(open, close).replaceAll("[^\n]", ""));
            from = close;
        }
        return kept.append(text, from, text.length()).toString().lines().toList();
    }

    private void refuseClaims(Node node, List<String> own, String advice) {
        for (int i = 0; i < own.size(); i++) {
            if (CLAIM_WORD.matcher(infoOf(own.get(i))).find()) {
                throw refusal(firstLine(node) + i, advice);
            }
        }
        int id = firstMatch(own, ID_KEY);
        if (id >= 0 && firstMatch(own, STATING_KEY) >= 0) {
            throw refusal(firstLine(node) + (node instanceof FencedCodeBlock ? 0 : id), advice);
        }
    }

    private static int firstMatch(List<String> own, Pattern pattern) {
        for (int i = 0; i < own.size(); i++) {
            if (pattern.matcher(own.get(i)).find()) {
                return i;
            }
        }
        return -1;
    }

    private RuntimeException refusal(int index, String advice) {
        return line(index)
                .mistake("this looks like a claim, but would not be checked: a claim is a fenced block that says"
                        + " 'yaml claim'; " + advice);
    }

    private static int firstLine(Node node) {
        return node.getSourceSpans().get(0).getLineIndex();
    }

    /** The page's lines from the node's first to its last, as a list that may be changed. */
    private List<String> sourceLines(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        return spans.isEmpty()
                ? List.of()
                : new ArrayList<>(lines.subList(
                        firstLine(node), spans.get(spans.size() - 1).getLineIndex() + 1));
    }

    private Snippet line(int index) {
        return endOfLine(index, lines.get(index));
    }

    /** A block in a list or a quotation has an indent before its own part of each line. */
    private Snippet endOfLine(int index, String own) {
        String whole = lines.get(index);
        return new Snippet(own, page + ", line " + (index + 1), whole, Math.max(0, whole.length() - own.length()));
    }
}

// The Lisp text that is running, with its breakpoints and the reason for a stop.
#include "apps/gui/commands.hpp"
#include "apps/gui/panels/code_lines.hpp"
#include "lisp/frames/frame_summary.hpp"
#include "support/letter_case.hpp"

namespace l65::gui {
namespace {

constexpr float number_letters = 5;

std::string title_of(const LispSource& source) { return source.name().empty() ? "typed text" : source.name(); }

void draw_file_choice(App& app) {
    LispSession& lisp = app.bench.lisp;
    const std::shared_ptr<LispSource> shown = lisp.view.source();
    ImGui::SetNextItemWidth(std::max(letters(12), ImGui::GetContentRegionAvail().x - letters(42)));
    if (!ImGui::BeginCombo("##file", shown ? title_of(*shown).c_str() : "no file")) return;
    for (const std::shared_ptr<LispSource>& source : lisp.files()) {
        if (row_link(int(&source - lisp.files().data()), source->name(), source == shown)) lisp.view.show(source, 0);
    }
    if (lisp.files().empty()) text("No file has been loaded.", colour::dim);
    ImGui::EndCombo();
}

void draw_header(App& app) {
    draw_file_choice(app);
    ImGui::SameLine();
    command_button(app, "Open...", "Open...");
    ImGui::SameLine();
    command_button(app, "Reload", "Reload");
    flow(19);
    ImGui::Checkbox("Stop at errors", &app.settings.stop_at_errors);
    tooltip("At an error in a file or in a function, if nothing catches it");
}

bool is_at_error(LispSession& lisp) { return lisp.stop() != nullptr && lisp.stop()->cause == LispStop::Cause::Error; }

std::string position_of(LispSession& lisp, const CallFrame& frame) {
    const std::string where = (lisp.is_at_a_caller() ? "Called from " : "In ") + frame.title();
    if (frame.span) return where + (frame.span.is_in_file() ? ", at " + frame.span.place() : "");
    return where + ", whose source is not known: it is built in, or was stored without it";
}

// It keeps its room while the program runs, so the text under it stays where it is.
void draw_reason(App& app) {
    LispSession& lisp = app.bench.lisp;
    const Debugger& machine = app.bench.live();
    const LispStop* stop = lisp.stop();
    const CallFrame* frame = app.bench.heap_is_readable() ? lisp.frame() : nullptr;
    const std::shared_ptr<LispSource>& shown = lisp.view.source();
    if (stop != nullptr && !stop->message.empty()) {
        wrapped(stop->message, is_at_error(lisp) ? colour::bad : colour::notice);
        if (frame == nullptr) return;
        const std::string position = position_of(lisp, *frame);
        ImGui::SameLine(0, letters(2));
        if (letters_across() < std::ssize(position)) ImGui::NewLine();
        wrapped(position);
    } else if (frame != nullptr) {
        wrapped(position_of(lisp, *frame) + (stop == nullptr ? ", between two of its steps" : ""));
    } else if (machine.paused()) {
        wrapped("Paused, with no Lisp under way. F5 runs on.", colour::notice);
    } else if (shown && !shown->name().empty() && !lisp.is_loaded(shown)) {
        wrapped("This machine has not loaded this file, so it cannot stop at its lines until you reload.",
                colour::notice);
    } else {
        wrapped(shown ? "Click left of a line to stop there." : "", colour::dim);
    }
}

class LispSourcePanel : public Panel {
public:
    void draw(App& app) override {
        LispSession& lisp = app.bench.lisp;
        if (!has_lisp_source(app)) return;
        draw_header(app);
        draw_reason(app);
        if (!lisp.view.source()) {
            return wrapped(
                "Open a Lisp file, or define a function in the terminal. An error in either stops here, with the "
                "failing expression marked.",
                colour::dim);
        }
        ImGui::PushStyleColor(ImGuiCol_ChildBg, colour::well);
        ImGui::BeginChild("text", {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
        ImGui::PopStyleColor();
        if (std::exchange(seen_, lisp.view.serial()) != lisp.view.serial()) frames_to_scroll_ = 2;
        draw_lines(app);
        draw_menu(app);
        ImGui::EndChild();
    }

private:
    void draw_lines(App& app) {
        LispSession& lisp = app.bench.lisp;
        const CallFrame* frame = app.bench.heap_is_readable() ? lisp.frame() : nullptr;
        mark_ = frame != nullptr && frame->span.source == lisp.view.source() ? frame->span : SourceSpan{};
        mark_ink_ = lisp.is_at_a_caller() ? colour::name : is_at_error(lisp) ? colour::bad : colour::good;
        if (frames_to_scroll_ > 0) scroll(lisp.view);
        breakpoints_.clear();
        for (const auto& [line, point] : lisp.breakpoint_lines()) breakpoints_[line] = point->enabled;
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        visible_rows(lisp.view.listing().lines().size(), [&](int index) { draw_line(app, index); });
        ImGui::PopStyleVar();
    }

    void scroll(const SourceView& view) {
        --frames_to_scroll_;
        const int index = std::max(view.cursor_line - view.source()->first_line(), 0);
        scroll_to_line(index + 1);
        if (!mark_ || index >= std::ssize(view.listing().lines())) return;
        const int column = view.listing().columns_of(index, mark_.begin, mark_.end).first;
        const float x = letters(CodeLine::margin_letters + number_letters + float(column));
        ImGui::SetScrollX(x + letters(12) < ImGui::GetWindowWidth() ? 0 : x - ImGui::GetWindowWidth() / 2);
    }

    void draw_line(App& app, int index) {
        // In the order of SourceListing::Ink.
        constexpr ImU32 inks[]{colour::text, colour::dim, colour::name, colour::good, colour::dim};
        LispSession& lisp = app.bench.lisp;
        const SourceListing& listing = lisp.view.listing();
        const int number = lisp.view.source()->first_line() + index;
        const bool is_marked = mark_ && mark_.line == number;
        const ImU32 shade = is_marked                         ? faded(mark_ink_, 0x20)
                            : number == lisp.view.cursor_line ? faded(colour::selection, 0x30)
                                                              : 0;
        ImGui::PushID(index);
        const CodeLine line(shade, letters(CodeLine::margin_letters + number_letters + float(listing.width() + 1)));
        ImGui::PopID();
        const ImVec2 at{line.text_start().x + letters(number_letters), line.text_start().y};
        const bool on_number = line.clicked() && ImGui::GetMousePos().x < at.x - letters(1);
        if (line.margin_clicked() || on_number) app.attempt([&] { lisp.toggle_breakpoint(number); });
        if (line.clicked()) lisp.view.cursor_line = number;
        const auto point = breakpoints_.find(number);
        line.draw_breakpoint(point != breakpoints_.end(), point != breakpoints_.end() && point->second);
        if (is_marked) line.draw_arrow(mark_ink_);
        draw_text(line.text_start(), fmt::format("{:4}", number), is_marked ? mark_ink_ : faded(colour::dim, 0xA0));
        if (const auto [from, to] = listing.columns_of(index, mark_.begin, mark_.end); mark_ && from < to) {
            ImGui::GetWindowDrawList()->AddRectFilled({at.x + letters(float(from)), at.y - 1},
                                                      {at.x + letters(float(to)), at.y - 1 + letter_size().y},
                                                      faded(mark_ink_, is_marked ? 0x58 : 0x28));
        }
        for (const SourceListing::Run& run : listing.lines()[index].runs) {
            const bool is_too_faint = is_marked && run.ink == SourceListing::Ink::Bracket;
            draw_text({at.x + letters(float(run.column)), at.y}, run.text,
                      is_too_faint ? colour::text : inks[std::size_t(run.ink)]);
        }
        if (!ImGui::IsItemHovered() || ImGui::GetMousePos().x < at.x) return;
        use_word(app, listing.word_at(index, int((ImGui::GetMousePos().x - at.x) / letter_size().x)), index);
    }

    void use_word(App& app, const std::string& word, int index) {
        if (word.empty()) return;
        if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
            menu_word_ = word;
            wants_menu_ = true;
        }
        // The frame's variables mean nothing outside its own definition.
        const CallFrame* frame = mark_ ? app.bench.lisp.frame() : nullptr;
        if (frame == nullptr || !frame->source || frame->source->span.source != mark_.source) return;
        const SourceSpan& whole = frame->source->span;
        const int line = mark_.source->first_line() + index;
        if (line < whole.line || line > mark_.source->line_of(whole.end - 1)) return;
        for (const FrameVariable& variable : frame->variables) {
            if (!variable.is_hidden && variable.name == lower_case(word))
                tooltip(word + " = " + variable_value(app.bench.shown_lisp(), variable));
        }
    }

    void draw_menu(App& app) {
        if (std::exchange(wants_menu_, false)) ImGui::OpenPopup("word");
        if (!ImGui::BeginPopup("word")) return;
        text(menu_word_, colour::name);
        if (ImGui::MenuItem("Stop in this function or macro"))
            app.attempt([&] { app.bench.lisp.add_breakpoint(parse_lisp_breakpoint(menu_word_)); });
        if (ImGui::MenuItem("Evaluate")) {
            app.bench.lisp.evaluate(menu_word_);
            app.layout.reveal(PanelId::Variables);
        }
        ImGui::EndPopup();
    }

    u64 seen_ = 0;
    int frames_to_scroll_ = 0;
    SourceSpan mark_;
    ImU32 mark_ink_ = 0;
    std::map<int, bool> breakpoints_;  // whether each is enabled
    std::string menu_word_;
    bool wants_menu_ = false;
};

}  // namespace

std::unique_ptr<Panel> make_lisp_source_panel() { return std::make_unique<LispSourcePanel>(); }

}  // namespace l65::gui

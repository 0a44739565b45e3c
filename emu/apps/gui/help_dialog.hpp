#pragma once

#include <string>

namespace l65::gui {

struct App;

// What the Help menu opens.
class HelpDialog {
public:
    enum class Page : unsigned char { Start, Keys, Reference, About };

    void open(Page page);
    void draw(App& app);
    bool is_opening() const { return just_asked_; }

private:
    void draw_reference(App& app);

    Page page_ = Page::Start;
    bool just_asked_ = false;
    std::string search_;
};

}  // namespace l65::gui

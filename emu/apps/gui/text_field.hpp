// Fields that edit a string which the program may also change, even while the user is in the field.
#pragma once

#include <imgui.h>

#include <string>

namespace l65::gui {

// It is true on Enter. A width of 0 fills the line.
bool entry_field(const char* id, const char* hint, std::string& value, float width_in_letters = 0);

// A field whose lines wrap, and which grows to several rows. Ctrl+Enter adds a line.
//
// ImGui cannot wrap a field. So one of its own does the editing unseen, and this draws the text and places the cursor.
class WrappingField {
public:
    // It is true on Enter.
    bool draw(const char* id, const char* hint, std::string& value, float width, float least_height);

private:
    static int steer(ImGuiInputTextCallbackData* edit);
    void follow_mouse_and_arrows(ImGuiInputTextCallbackData& edit);
    void draw_rows(const std::string& value, int rows_shown, bool is_active);

    ImVec2 corner_{};  // of the text
    int columns_ = 0;
    int top_row_ = 0;
    int cursor_ = 0;  // these are bytes into the text
    int anchor_ = 0;
    bool cursor_moved_ = false;
    bool is_dragging_ = false;
};

// ImGuiIO::WantTextInput says so too, but a frame or two late.
bool text_field_is_active();

}  // namespace l65::gui

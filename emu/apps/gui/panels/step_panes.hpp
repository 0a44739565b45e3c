// The pieces of layout that the stepper's tabs share.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include "apps/gui/widgets.hpp"

namespace l65::gui {

inline constexpr ImU32 newest_colour = faded(colour::changed, 0x50);  // behind what has just happened

// Of one of two panes side by side.
float half_width();

// A dark pane, whose contents scroll under its title.
void code_pane(const char* id, ImVec2 size, const std::function<void()>& title, const std::function<void()>& contents);

// The strip under two such panes. It is as high as its contents were, up to a share of the height.
class NoteStrip {
public:
    ImVec2 pane_size(float height);  // for each of the two, so that they and the strip have this height
    void draw(const std::function<void()>& contents);

private:
    float wanted_ = 0;
    float height_ = 0;
};

// Tells a pane to scroll to what it shows for two frames, since a scroll position is only valid a frame after the
// contents have changed.
template <class Key>
class ChangeWatch {
public:
    // Once a frame. Returns whether the key is new.
    bool update(const Key& key) {
        const bool is_new = key_ != key;
        key_ = key;
        frames_left_ = is_new ? 2 : std::max(frames_left_ - 1, 0);
        return is_new;
    }
    bool should_scroll() const { return frames_left_ > 0; }
    void forget() { key_.reset(); }

private:
    std::optional<Key> key_;
    int frames_left_ = 0;
};

// Scrolls the current window, if need be, so that it shows this one of its equal rows.
void reveal_row(std::size_t row, float pitch);

}  // namespace l65::gui

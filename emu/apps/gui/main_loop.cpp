#include "apps/gui/main_loop.hpp"

#include <algorithm>
#include <chrono>

#include "apps/gui/chrome.hpp"
#include "apps/gui/keyboard.hpp"
#include "debug/pacer.hpp"

namespace l65::gui {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

constexpr auto shortest_frame = 15ms;
constexpr auto running_frame = 33ms;   // while nothing but the machine is changing
constexpr auto look_interval = 500ms;  // for files that have changed
constexpr u64 slice_cycles = 250'000;  // a few milliseconds, even when every cycle is watched
constexpr int frames_to_settle = 3;    // ImGui sizes tables and opens tabs a frame or two late

double seconds_in(Clock::duration duration) { return std::chrono::duration<double>(duration).count(); }

class MainLoop {
public:
    MainLoop(App& app, Window& window) : app_(app), window_(window) {}

    void run() {
        draw();  // sizes the terminal before anything is printed
        while (!app_.quitting && !app_.bench.exit_status()) {
            wait();
            take_events();
            run_machine();
            look_at_files();
            if (frames_owed_ > 0) draw();
        }
    }

private:
    void wait() {
        const bool busy = app_.bench.busy();
        if (busy && app_.settings.clock_hz == 0) return;
        if (busy || frames_owed_ > 0) {
            const auto left = last_frame_ + (frames_owed_ > 0 ? shortest_frame : running_frame) - Clock::now();
            if (left > 0ms) SDL_Delay(std::chrono::ceil<std::chrono::milliseconds>(left).count());
        } else if (app_.bench.watched_files.empty()) {
            SDL_WaitEvent(nullptr);
        } else {
            SDL_WaitEventTimeout(nullptr, int(look_interval.count()));
        }
        if (!busy) rest();
    }

    void look_at_files() {
        if (Clock::now() - last_look_ < look_interval) return;
        last_look_ = Clock::now();
        if (app_.bench.watched_files.look()) frames_owed_ = frames_to_settle;
    }

    void rest() {
        pacer_.rest();
        last_run_ = measured_since_ = Clock::now();
        measured_cycles_ = 0;
        app_.measured_hz = 0;
    }

    // ImGui sees only how keys and buttons stand at each frame, and a click may move the keyboard. So events
    // after one of those stay in SDL's queue until it has been drawn.
    void take_events() {
        SDL_PumpEvents();
        bool mouse_moved = false;
        bool field_got_text = false;
        SDL_Event event;
        const auto next = [&](SDL_eventaction action) {
            return SDL_PeepEvents(&event, 1, action, SDL_FIRSTEVENT, SDL_LASTEVENT) == 1;
        };
        while (frames_to_hold_ == 0 && next(SDL_PEEKEVENT)) {
            const bool is_button = event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP;
            if (mouse_moved && is_button) break;  // the move must be seen first, by a tab or a drag
            // A field drops the text of any frame in which Ctrl is down.
            if (field_got_text && event.type == SDL_KEYDOWN && (event.key.keysym.mod & KMOD_CTRL) != 0) break;
            next(SDL_GETEVENT);
            if (event.type == SDL_POLLSENTINEL) continue;
            if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP)
                event.key.keysym.sym = latin_key(event.key.keysym);
            mouse_moved = mouse_moved || event.type == SDL_MOUSEMOTION;
            frames_owed_ = frames_to_settle;
            if (take(event)) continue;
            window_.pass_to_imgui(event);
            field_got_text = field_got_text || event.type == SDL_TEXTINPUT;
        }
    }

    // Returns false for an event that is ImGui's.
    bool take(const SDL_Event& event) {
        switch (event.type) {
            case SDL_QUIT:
                app_.quitting = true;
                return true;
            case SDL_DROPFILE:
            case SDL_DROPTEXT:
                if (event.type == SDL_DROPFILE) app_.open(event.drop.file);
                if (event.type == SDL_DROPTEXT) app_.type(event.drop.file);
                SDL_free(event.drop.file);
                return true;
            case SDL_TEXTINPUT:
                if (std::exchange(shortcut_key_, false)) return true;  // X11 also gives Ctrl+= as text
                if (terminal_has_keyboard()) app_.type(event.text.text);
                return terminal_has_keyboard();
            case SDL_KEYDOWN:
            case SDL_KEYUP:
                return take_key(event.key);
            case SDL_MOUSEBUTTONDOWN:
            case SDL_MOUSEBUTTONUP:
                frames_to_hold_ = event.type == SDL_MOUSEBUTTONUP ? frames_to_settle : 1;
                return false;
            default:
                return false;
        }
    }

    bool take_key(const SDL_KeyboardEvent& event) {
        const SDL_Keysym& key = event.keysym;
        const bool is_text = key.sym >= SDLK_SPACE && key.sym < SDLK_DELETE && (key.mod & KMOD_CTRL) == 0;
        shortcut_key_ = event.type == SDL_KEYDOWN && (key.mod & KMOD_CTRL) != 0 && (key.mod & KMOD_ALT) == 0;
        const bool is_modifier = key.scancode >= SDL_SCANCODE_LCTRL && key.scancode <= SDL_SCANCODE_RGUI;
        const bool for_terminal = terminal_has_keyboard();
        const bool taken = event.type == SDL_KEYDOWN && !is_modifier && handle_key(app_, key);
        const bool is_function_key = key.sym >= SDLK_F1 && key.sym <= SDLK_F12;  // the machine runs before the next
        if (is_function_key || (!for_terminal && !is_text && !is_modifier)) frames_to_hold_ = 1;
        if (key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER) {
            if (event.type == SDL_KEYDOWN) entered_field_ = !for_terminal;
            if (event.type == SDL_KEYUP && entered_field_) frames_to_hold_ = frames_to_settle;
        }
        if (taken && (app_.file_dialog.is_opening() || app_.help.is_opening())) frames_to_hold_ = frames_to_settle;
        return taken;
    }

    void run_machine() {
        const Clock::time_point start = Clock::now();
        const u64 clock_hz = app_.settings.clock_hz;
        u64 due = clock_hz == 0 ? ~u64{0} : pacer_.cycles_due(seconds_in(start - last_run_), clock_hz);
        last_run_ = start;
        const Clock::time_point deadline = start + (frames_owed_ > 0 ? shortest_frame : running_frame);
        while ((due > 0 || app_.bench.stepper_is_busy()) && app_.bench.busy() && Clock::now() < deadline) {
            const u64 spent = std::min(due, app_.bench.advance(std::min(due, slice_cycles)));
            pacer_.spend(spent);
            due -= spent;
            measured_cycles_ += spent;
            frames_owed_ = std::max(frames_owed_, app_.bench.busy() ? 1 : frames_to_settle);
        }
        if (frames_owed_ == 0) last_frame_ = start;  // a very slow clock owes nothing in most frames
        if (const double seconds = seconds_in(Clock::now() - measured_since_); seconds >= 1) {
            app_.measured_hz = double(std::exchange(measured_cycles_, 0)) / seconds;
            measured_since_ = Clock::now();
        }
    }

    void draw() {
        constexpr int pixels_across_per_point = 100;
        constexpr int pixels_down_per_point = 56;
        constexpr int smallest_automatic_font = 15;
        const SDL_Point size = window_.size();
        const int suited = std::min(size.x / pixels_across_per_point, size.y / pixels_down_per_point);
        app_.font_size = app_.settings.font_size != 0
                             ? app_.settings.font_size
                             : std::clamp(suited, smallest_automatic_font, Settings::largest_font);
        if (const std::string complaint = window_.set_font(app_.font_size, app_.settings.font);
            !complaint.empty() && !app_.font_failed) {
            app_.font_failed = true;
            app_.problem += (app_.problem.empty() ? "" : "\n") + complaint;
        }
        last_frame_ = Clock::now();
        window_.begin_frame();
        draw_app(app_);
        window_.end_frame();
        frames_owed_ = std::max(frames_owed_ - 1, 0);
        frames_to_hold_ = std::max(frames_to_hold_ - 1, 0);
        if (ImGui::IsAnyMouseDown()) frames_owed_ = std::max(frames_owed_, 1);  // a drag may be scrolling
    }

    App& app_;
    Window& window_;
    Pacer pacer_;
    int frames_owed_ = frames_to_settle;
    int frames_to_hold_ = 0;
    bool shortcut_key_ = false;
    bool entered_field_ = false;  // which may be about to take the keyboard again
    Clock::time_point last_frame_;
    Clock::time_point last_look_;
    Clock::time_point last_run_ = Clock::now();
    Clock::time_point measured_since_ = last_run_;
    u64 measured_cycles_ = 0;
};

}  // namespace

void run_main_loop(App& app, Window& window) { MainLoop(app, window).run(); }

}  // namespace l65::gui

#include "apps/gui/theme.hpp"

#include <array>
#include <cstring>

#include "lisp/stepper/step_colours.hpp"
#include "support/files.hpp"

namespace l65::gui {
namespace {

constexpr float designed_font_size = 15;

// Where Debian, Fedora and Arch keep monospace fonts that have λ and →.
constexpr std::array font_files{
    "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf",
    "/usr/share/fonts/dejavu-sans-mono-fonts/DejaVuSansMono.ttf",
    "/usr/share/fonts/TTF/DejaVuSansMono.ttf",
    "/usr/share/fonts/truetype/noto/NotoSansMono-Regular.ttf",
    "/usr/share/fonts/truetype/liberation/LiberationMono-Regular.ttf",
};

// Latin, Greek and Cyrillic; punctuation, arrows, mathematics, box drawing and shapes; ticks; the replacement
// character.
constexpr std::array<ImWchar, 13> glyph_ranges{0x0020, 0x024F, 0x0370, 0x04FF, 0x2010, 0x22FF, 0x2500,
                                               0x25FF, 0x2713, 0x2717, 0xFFFD, 0xFFFD, 0};

bool load_font(const std::string& path, int size) {
    std::string bytes;
    try {
        bytes = read_file(path);
    } catch (const FileError&) {
        return false;
    }
    constexpr std::size_t smallest_font_file = 1000;
    const bool is_font = bytes.starts_with(std::string_view("\0\1\0\0", 4)) || bytes.starts_with("OTTO");
    if (!is_font || bytes.size() < smallest_font_file) return false;
    ImFontConfig config;
    config.PixelSnapH = true;
    config.OversampleH = 1;
    config.RasterizerMultiply = 1.15F;
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    void* owned = std::memcpy(IM_ALLOC(bytes.size()), bytes.data(), bytes.size());
    const ImFont* font =
        atlas.AddFontFromMemoryTTF(owned, int(bytes.size()), float(size), &config, glyph_ranges.data());
#if IMGUI_VERSION_NUM < 19200  // later versions draw each glyph when it is first needed
    if (!atlas.Build()) return false;
#endif
    return font != nullptr;
}

std::string choose_font(int size, const std::string& wanted) {
    if (!wanted.empty() && load_font(wanted, size)) return {};
    for (const char* path : font_files) {
        if (load_font(path, size)) return wanted.empty() ? "" : wanted + ": cannot be read as a TrueType font";
    }
    ImFontConfig config;
    config.SizePixels = float(size);
    ImGui::GetIO().Fonts->Clear();
    ImGui::GetIO().Fonts->AddFontDefault(&config);
    return "No font with arrows and Greek letters was found: install fonts-dejavu-core, or give one with --font.";
}

void set_colours(ImGuiStyle& style) {
    const auto set = [&](ImU32 value, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(value);
    };
    set(colour::text, {ImGuiCol_Text});
    set(colour::dim, {ImGuiCol_TextDisabled});
    set(rgb(0x0E1014), {ImGuiCol_WindowBg, ImGuiCol_MenuBarBg});
    set(0, {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_Tab});
    set(rgb(0x242834), {ImGuiCol_PopupBg, ImGuiCol_TableHeaderBg});
    set(rgb(0x2A2F3D), {ImGuiCol_FrameBg});
    set(rgb(0x333A4B), {ImGuiCol_Button, ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderLight});
    set(rgb(0x2F4668), {ImGuiCol_Header, ImGuiCol_TabActive, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
    set(rgb(0x3C5680), {ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TabHovered, ImGuiCol_FrameBgHovered});
    set(rgb(0x4C86D0), {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive});
    set(rgb(0x4C86D0, 0x90), {ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    set(rgb(0xFFFFFF, 0x07), {ImGuiCol_TableRowBgAlt});
    set(rgb(0x000000, 0x90), {ImGuiCol_ModalWindowDimBg});
}

}  // namespace

ImU32 step_colour(std::size_t position) { return rgb(step_colours.at(position % step_colours.size())); }

std::string apply_theme(int font_size, const std::string& wanted_font) {
    ImGuiStyle& style = ImGui::GetStyle();
    style = {};
    set_colours(style);
    style.WindowPadding = {6, 5};
    style.FramePadding = {6, 3};
    style.ItemSpacing = {6, 4};
    style.CellPadding = {5, 1};
    style.ScrollbarSize = 11;
    style.IndentSpacing = 14;
    style.FrameRounding = style.ChildRounding = style.TabRounding = style.PopupRounding = style.GrabRounding = 3;
    style.ScaleAllSizes(float(font_size) / designed_font_size);
#if IMGUI_VERSION_NUM >= 19200
    style.FontSizeBase = float(font_size);
#endif
    return choose_font(font_size, wanted_font);
}

}  // namespace l65::gui

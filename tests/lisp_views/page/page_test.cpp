#include "lisp/page/step_page.hpp"
#include "lisp/stepper/step_outline.hpp"
#include "lisp_views/stepper/stepper_bench.hpp"

using namespace l65;

namespace {

std::size_t count_in(const std::string& page, std::string_view text) { return find_all(page, text).size(); }

}  // namespace

TEST_CASE_FIXTURE(StepperBench, "a page has the steps, the capture and both values, and needs no other file") {
    const std::string page = page_of(evaluated(step_without_hygiene(either + "(let ((tmp 5)) (either nil tmp))")));
    CHECK(count_in(page, "Hygiene is off.") == 1);
    CHECK(count_in(page, "After step 1 of 1") == 1);
    CHECK(count_in(page, "tmp is captured") == 2);
    CHECK(count_in(page, R"(<path class="bad")") > 0);
    CHECK(count_in(page, R"(<dt>With hygiene</dt><dd><code class="good">5</code>)") == 1);
    CHECK(count_in(page, "href=") == count_in(page, "href=\"#"));
    CHECK(count_in(page, "src=") + count_in(page, "url(") == 0);
}

TEST_CASE_FIXTURE(StepperBench, "on a page, Lisp text stays text") {
    const std::string macro =
        "(defmacro <img> (<img>x) (print \"<img>\") `(let ((<img>&amp 1)) (list <img>&amp ,<img>x))) ";
    for (const char* form :
         {R"((<img> (print "</pre><img>\"")))", R"((<img> (macrolet ((m () (error "<img>"))) (m))))"}) {
        const std::string page = page_of(evaluated(step(macro + form)));
        CHECK(count_in(page, "&lt;img&gt;&amp;amp") > 0);
        CHECK(count_in(page, "<img") == 0);
        CHECK(count_in(page, "<pre") == count_in(page, "</pre>"));
    }
}

TEST_CASE_FIXTURE(StepperBench, "a page has the reading, and each step's template as it fills") {
    const std::string page = page_of(step("(defmacro m (a &rest b) `(f ,a ,@b)) (m \"<i>\" 2 3)"));
    CHECK(count_in(page, "TOK_STRING") == 1);
    CHECK(count_in(page, "<code>(m <mark>&quot;&lt;i&gt;&quot;</mark> …)</code>") == 1);
    CHECK(count_in(page, "<code>`(f &quot;&lt;i&gt;&quot; <mark>2 3</mark>)</code>") == 1);
    CHECK(count_in(page, "<i>") == 0);
    CHECK(count_in(page, "<span") == count_in(page, "</span>"));
}

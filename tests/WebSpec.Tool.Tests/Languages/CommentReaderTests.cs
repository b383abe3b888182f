using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Tests.Languages;

public sealed class CommentReaderTests
{
    [Fact]
    public void Cpp() => AssertScopes(".cpp", """
        #include <tea.h>
        #define OPEN { don't
        namespace Tea {
        // 1. @Type:Pot^
        class Pot : public Vessel {
        public:
            // 1. @Type:Pot/Member:stir^
            void stir();
        };
        // 1. @Member:Pot^
        Pot::Pot() : m_cups { 1'000 }, m_heat(2)
        { // 1. @Member:Pot
        }
        // 1. @Member:brew^
        template<class T>
        struct Cup* Pot::brew(T leaf)
        {
            auto raw = R"x( )" // 1. @@ }
            )x";
            char quote = '"'; // 1. @Member:brew
            for (int i = 0; i < 2; ++i) {
                // 1. @Member:brew/Block
            }
            switch (leaf) {
            // 1. @Member:brew/Block/Block
            case Leaf::Green:
                later([&]() {
                    // 1. @Member:brew/Block/Block/Function
                });
            }
            /* 1. @Member:brew */
        }
        }
        """);

    [Fact]
    public void Rust() => AssertScopes(".rs", """
        impl<'a> Pot<'a> {
            /// 1. @Type:Pot/Member:brew^
            #[inline]
            pub(crate) fn brew(&'a self, leaf: impl Leaf) -> &'a str { // 1. @Type:Pot/Member:brew
                let raw = r#" " // 1. @@ "#;
                let long = "one
                    // 1. @@ }";
                let brace = '}';
                /* 1. @Type:Pot/Member:brew /* nested */ } */
                match leaf {
                    Green => {
                        // 1. @Type:Pot/Member:brew/Block/Block
                    },
                }
            }
        }
        """);

    [Fact]
    public void Java() => AssertScopes(".java", """"
        @Deprecated(since = "1")
        public class Pot extends Vessel {
            /** 1. @Type:Pot/Member:brew^ */
            @SuppressWarnings("all")
            public List<Cup> brew(int cups) throws Spill {
                var text = """
                    " // 1. @@ }
                    """;
                // 1. @Type:Pot/Member:brew
            }
        }
        """");

    [Fact]
    public void JavaScript() => AssertScopes(".ts", """
        import { a } from "b"
        const half = cups / 2 // 1. @File
        // 1. @Member:brew^
        export function brew({ leaf }, pot): { cups: number } {
            const pattern = /[/"}]\/\/ 1. @@/ // 1. @Member:brew
            const text = `// 1. @@ ${ { a: `}` } /* 1. @Member:brew */ } // 1. @@`
            leaves.forEach(leaf => {
                // 1. @Member:brew/Function
            })
            // 1. @Member:brew/Function:pour^
            const pour = () => {}
        }
        class Pot {
            cups = 2
            // 1. @Type:Pot/Member:catch^
            @logged
            catch(spill) {
                // 1. @Type:Pot/Member:catch
            }
        }
        """);

    [Fact]
    public void Go() => AssertScopes(".go", """
        package tea
        // 1. @Member:Brew^
        func (p *Pot) Brew(leaf Leaf) interface{} {
            raw := `\` + `
            // 1. @@ }`
            if cup := p.Next(); ready(cup) {
                // 1. @Member:Brew/Block
            }
            // 1. @Member:Brew
        }
        """);

    [Fact]
    public void Swift() => AssertScopes(".swift", """"
        extension Pot {
            var cups = 2
            /// 1. @Type:Pot/Member:brew^
            @discardableResult
            class func brew(_ leaf: Leaf) -> Cup {
                let raw = #"\" // 1. @@ }"#
                let long = """
                    // 1. @@
                    """
                guard leaf.isFresh else {
                    // 1. @Type:Pot/Member:brew/Block
                }
            }
        }
        """");

    [Fact]
    public void Zig() => AssertScopes(".zig", """
        const Pot = struct {
            /// 1. @Type:Pot/Member:brew^
            pub fn brew(self: *Pot) !void {
                const text =
                    \\ " // 1. @@ }
                ;
                // 1. @Type:Pot/Member:brew
            }
        };
        """);

    [Fact]
    public void Python() => AssertScopes(".py", """"
        class Pot:
            # 1. @Type:Pot/Member:brew^
            @cached
            async def brew(self,
        leaf):  # 1. @Type:Pot/Member:brew^
                """1. @Type:Pot/Member:brew^ """
                text = """
        # 1. @@
                """
                half = cups // 2  # 1. @Type:Pot/Member:brew
                if leaf == '#':  # 1. @Type:Pot/Member:brew
        # 1. @Type:Pot/Member:brew/Block
                    pour()
                    # 1. @Type:Pot/Member:brew/Block
                # 1. @Type:Pot/Member:brew

            # 1. @Type:Pot/Member:stir^
            def stir(self):
                pass
        # 1. @File
        """");

    [Fact]
    public void WebIdl() => AssertScopes(".idl", """
        // 1. @Type:Pot^
        [Exposed=(Window,Worker)]
        interface Pot : Vessel {
            // 1. @Type:Pot/Member:brew^
            undefined brew(optional DOMString slash = "\", optional Options options = {});
            attribute long cups; // 1. @Type:Pot/Member:cups^
        };
        """);

    [Theory]
    [InlineData("kettle.rs", "//", "fn boil() {", "}")]
    [InlineData("kettle.py", "#", "def boil():", "")]
    public void The_engine_checks_what_is_read(string name, string comment, string open, string close)
    {
        using var repository = new KettleRepository();
        var text = $"""
            {comment} {KettleSpec.Boil}
            {open}
                {comment} 1. Let water be the result of filling kettle from the tap.
                fill();
                {comment} 2. If water is not null, then throw a TypeError.
                check();
            {close}
            """;
        repository.Write(name, text);
        repository.Write("made/" + name, $"{comment} Code generated by a program. DO NOT EDIT.\n{text}");

        Assert.Equal([$"{name}(5,{comment.Length + 6}) warning SPEC003"], repository.Findings());
    }

    [Fact]
    public void No_text_makes_a_reader_throw_or_misplace_a_comment()
    {
        string[] pieces =
        [
            "// 1. a\n", "# 1. a\n", "/* 1. a", "*/", "\"\"\"", "\"", "'", "`", "${", "\\", "r#", "R\"", "#", "/",
            "{", "}", "(", ")", "[", ";",
            ":", ",", "@", "=>", "\n", "\r", "  ", "class ", "def ", "fn ", "async", "case ", "x", "1",
        ];
        var random = new Random(1);
        var texts = Enumerable.Range(0, 2000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(25))));

        Assert.All(texts, text => Assert.All(Language.All.Skip(1), language =>
            Assert.All(CommentReader.Read(text, language, default).Comments, comment =>
            {
                Assert.InRange(comment.Range.End, comment.Range.Start + 1, text.Length);
                Assert.NotEmpty(ScopePaths.Of(comment));
            })));
    }

    [Theory]
    [InlineData("void shop::Pot::brew() { // 1. Pour.\n}", "Pot")]
    [InlineData("class Cup { void fill() { // 1. Pour.\n} };", "Cup")]
    [InlineData("shop::Tea brew() { // 1. Pour.\n}", "")]
    public void A_member_knows_its_type_wherever_it_is_declared(string text, string owner) =>
        Assert.Equal(owner, Assert.Single(CommentReader.Read(text, Language.Of(".cpp")!, default).Comments).Scope.Owner);

    private static void AssertScopes(string extension, string text) => Assert.All([text, text.ReplaceLineEndings("\r\n")], variant =>
        ScopePaths.AssertCommentsNameTheirScopes(variant, CommentReader.Read(variant, Language.Of(extension)!, default)));
}

using System.Text.RegularExpressions;

namespace Tracker.Views.Files;

/// <summary>
/// Judges whether decoded text could be spelled so in one language. A wrong code page mixes the letters of several,
/// or gives rare characters, and that shows in a word or two, where a statistical detector needs sentences.
/// </summary>
public static class Spelling
{
    // The letters that each language adds to English.
    private const string Alphabets =
        "àâæçéèêëîïôœùûü áéíñóúü¿¡ àáâãçéêíóôõú äöüß àèéìòù åæøé åäöé áàéèëíïóöü àçèéíïòóúü "
        + "áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ąćęłńóśźż ăâîşţ čćđšž âçğıöşü āčēģīķļņšūž ąčęėįšųūž";

    // Some of the commonest characters of Chinese in either script, and syllables of Korean.
    private const string Common =
        "的一是不了在人有我他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可她里后小么心"
        + "多天而能好都然没日于起还发成事只作当想看文无开手十用主行方又如前所本见经头面公同三已老从动两长知样现分将外"
        + "但身些与高意进把法此实回二理美点月明其种声全工己话儿者向情部正名定女问力机给等几很业最间新什打便位因重被走"
        + "电四第门相次东海口使教西再平真听世气信北少关并内加化由却代入先山五太水万市眼体别处总才场师书比住员九笑性通"
        + "目华报立马命张活难神数件安表原车白应路期叫死常提感金何更反合放做系计或司利受光王果亲界及今京务制解各任至清"
        + "谢吃饭早晚爱喜欢视频朋友快乐餐示例试测"
        + "這來國個說們為時會著過學對裡後麼沒於還發當無開見經頭從動兩長樣現將與進實點種聲話兒問機給幾業間電門東聽氣關"
        + "體別處總場師書員報難數車應親謝飯愛歡視頻樂"
        + "이다는에의하고을가로지서한기사은도리자를어아니대나시수정인그일해요안녕감합세오늘내우마무스트게거주보있없습";

    // Places in a word where these letters do not stand, in the Western languages that have them.
    private static readonly Regex Misplaced = new(
        "[ìòù](?=[a-zà-ÿ])|è(?=[aeiouáéíóú])|(?:^| )è(?=[a-z])|õ(?![e])|û(?![a-z])|[ðþ]"
    );

    /// <summary>
    /// From 0 to 1: the share of its letters beyond ASCII that fit. 0 for alphabets other than the Latin.
    /// </summary>
    public static double Fit(string text)
    {
        var lower = text.ToLowerInvariant();
        var foreign = lower.Where(letter => letter > '\u007f' && char.IsLetter(letter)).ToList();
        if (foreign.Count == 0)
            return 1;

        var fitting = Alphabets
            .Split(' ')
            .Append(Common)
            .Max(letters => foreign.Count(letter => letters.Contains(letter)));
        return Math.Max(0.0, fitting - Misplaced.Count(lower)) / foreign.Count;
    }
}

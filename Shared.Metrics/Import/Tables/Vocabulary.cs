namespace Tracker.Metrics.Import.Tables;

/// <summary>
/// The words of headers, with bars between them. The translations are model-written: of other languages than English,
/// only Portuguese has been tried on a real file.
/// </summary>
public static class Vocabulary
{
    /// <summary>They may stand before or after a term without changing its sense.</summary>
    public const string Fillers =
        "total|totals|count|counts|cnt|number|num|nb|nr|no|n|of|lifetime|current|latest|public|raw|iso|utc|unix|at|on|"
        + "video|videos|post|tiktok|tt|aweme|item|struct|web|data|stats|statsv2|statistics|metrics|meta|info|"
        + "número|cantidad|quantidade|qtd|totales|totais|de|del|do|da|la|du|di|des|der|nombre|totale|totali|"
        + "anzahl|gesamt|insgesamt|aantal|totaal|antal|totalt|liczba|počet|celkem|száma|număr|toplam|sayısı|jumlah|"
        + "số|lượt|tổng|количество|число|всего|кількість|видео|відео|จำนวน|ยอด|วิดีโอ|عدد|الفيديو|"
        + "数|數|量|回数|次数|次數|总|總|視頻|视频|影片|作品|動画|수|총|동영상";

    /// <summary>They make a term the account's, not the post's.</summary>
    public const string Authors =
        "author|user|creator|account|channel|profile|uploader|owner|influencer|"
        + "autor|auteur|autore|usuario|utilisateur|utente|benutzer|nutzer|gebruiker|användare|użytkownik|uživatel|"
        + "felhasználó|kullanıcı|pengguna|kreator|creador|criador|créateur|cuenta|conta|compte|konto|akun|akaun|hesap|"
        + "účet|fiók|perfil|profil|tài khoản|tác giả|người dùng|автор|аккаунт|пользователь|акаунт|บัญชี|ผู้ใช้|الحساب|"
        + "作者|用户|用戶|账号|帳號|达人|アカウント|投稿者|ユーザー|계정|작성자|사용자";

    public static readonly (Word Word, string Terms)[] Terms =
    [
        (
            Word.Views,
            "views|view|plays|play|vv|visualizaciones|vistas|reproducciones|visualizações|reproduções|vues|lectures|"
                + "aufrufe|ansichten|wiedergaben|visualizzazioni|weergaven|visningar|visninger|katselukerrat|katselut|"
                + "wyświetlenia|wyświetleń|zhlédnutí|zobrazení|zhliadnutia|megtekintés|megtekintések|vizualizări|"
                + "görüntüleme|görüntülenme|izlenme|tayangan|tontonan|penayangan|ditonton|xem|просмотры|просмотров|"
                + "перегляди|переглядів|προβολές|การดู|การรับชม|วิว|المشاهدات|مشاهدات|צפיות|व्यूज़|"
                + "播放|观看|觀看|浏览|瀏覽|再生|視聴|조회|재생"
        ),
        (
            Word.Likes,
            "likes|like|me gusta|curtidas|gostos|j'aime|mentions j'aime|gefällt mir|gefällt mir angaben|mi piace|"
                + "vind-ik-leuks|gilla-markeringar|synes godt om|likerklikk|tykkäykset|polubienia|polubień|lajky|"
                + "to se mi líbí|kedvelés|kedvelések|aprecieri|beğeni|beğeniler|suka|disukai|thích|лайки|лайков|"
                + "вподобайки|лайків|μου αρέσει|ถูกใจ|การถูกใจ|ไลก์|الإعجابات|إعجابات|לייקים|लाइक|"
                + "点赞|點讚|按讚|赞|讚|いいね|좋아요"
        ),
        (Word.Diggs, "digg|diggs"),
        (Word.Hearts, "heart|hearts|likes received|total favorited|获赞|獲讚"),
        (
            Word.Comments,
            "comments|comment|comentarios|comentários|commentaires|kommentare|commenti|reacties|opmerkingen|"
                + "kommentarer|"
                + "kommentit|komentarze|komentarzy|komentáře|komentáre|hozzászólás|hozzászólások|kommentek|comentarii|"
                + "yorum|yorumlar|komentar|komen|bình luận|комментарии|комментариев|коментарі|коментарів|σχόλια|"
                + "ความคิดเห็น|คอมเมนต์|التعليقات|تعليقات|תגובות|टिप्पणियाँ|评论|評論|留言|コメント|댓글"
        ),
        (
            Word.Shares,
            "shares|share|shared|compartidos|compartido|veces compartido|compartilhamentos|partilhas|partages|"
                + "geteilt|teilen|weiterleitungen|condivisioni|gedeeld|delningar|delinger|jaot|udostępnienia|"
                + "udostępnień|sdílení|zdieľania|megosztás|megosztások|distribuiri|paylaşım|paylaşımlar|dibagikan|"
                + "bagikan|berbagi|perkongsian|chia sẻ|репосты|репостов|поделились|поширення|κοινοποιήσεις|แชร์|"
                + "การแชร์|المشاركات|مشاركات|שיתופים|शेयर|分享|转发|轉發|シェア|共有|공유"
        ),
        (Word.Reposts, "reposts|repost"),
        (
            Word.Saves,
            "saves|save|saved|collect|collects|bookmarks|bookmark|favorites|favourites|favorite|add to favorites|"
                + "guardados|favoritos|salvos|salvamentos|enregistrements|favoris|gespeichert|favoriten|salvataggi|"
                + "preferiti|opgeslagen|sparade|zapisane|ulubione|uložení|mentések|salvări|kaydetme|favoriler|"
                + "disimpan|simpan|favorit|lưu|сохранения|избранное|збереження|αποθηκεύσεις|บันทึก|المفضلة|"
                + "收藏|保存|セーブ|저장"
        ),
        (
            Word.Followers,
            "followers|follower|fans|fan|seguidores|abonnés|abonnenten|volgers|följare|følgere|seuraajat|obserwujący|"
                + "obserwujących|sledující|sledovatelia|követők|urmăritori|takipçi|takipçiler|pengikut|người theo dõi|"
                + "подписчики|подписчиков|підписники|ακόλουθοι|ผู้ติดตาม|المتابعون|المتابعين|עוקבים|फ़ॉलोअर|"
                + "粉丝|粉絲|フォロワー|팔로워"
        ),
        (
            Word.Following,
            "following|followings|siguiendo|seguindo|abonnements|gefolgt|folge ich|seguiti|volgend|följer|obserwowani|"
                + "takip|mengikuti|đang theo dõi|подписки|กำลังติดตาม|关注|關注|フォロー|フォロー中|팔로잉"
        ),
        (
            Word.Videos,
            "videos|video|posts|video count|post count|aweme count|publicaciones|publicações|publications|beiträge|"
                + "filmy|videa|videók|videolar|postingan|видео|відео|作品|视频|影片|動画|동영상"
        ),
        (
            Word.ProfileViews,
            "profile views|profile visits|visitas al perfil|visitas ao perfil|主页访问|プロフィール表示"
        ),
        (Word.Id, "id|ids|uid|identificador|identifiant|идентификатор|编号|編號"),
        (
            Word.Link,
            "link|links|url|urls|permalink|webpage url|share url|enlace|lien|länk|odkaz|hivatkozás|bağlantı|tautan|"
                + "pautan|liên kết|ссылка|посилання|σύνδεσμος|ลิงก์|الرابط|رابط|קישור|链接|連結|リンク|링크"
        ),
        (
            Word.Handle,
            "username|handle|unique id|screen name|nombre de usuario|nome de usuário|nom d'utilisateur|benutzername|"
                + "nome utente|gebruikersnaam|användarnamn|nazwa użytkownika|uživatelské jméno|felhasználónév|"
                + "kullanıcı adı|nama pengguna|tên người dùng|имя пользователя|ชื่อผู้ใช้|اسم المستخدم|"
                + "用户名|ユーザー名|사용자 이름"
        ),
        (Word.Name, "name|nome|nom|nama"),
        (
            Word.Caption,
            "caption|description|desc|text|body|descripción|descrição|legenda|texto|légende|beschreibung|descrizione|"
                + "beschrijving|beskrivning|opis|popis|leírás|descriere|açıklama|deskripsi|keterangan|mô tả|описание|"
                + "опис|περιγραφή|คำอธิบาย|الوصف|描述|文案|説明|キャプション|설명"
        ),
        (
            Word.Title,
            "title|título|titre|titel|titolo|tytuł|název|cím|titlu|başlık|judul|tajuk|tiêu đề|название|заголовок|"
                + "назва|τίτλος|العنوان|标题|標題|タイトル|제목"
        ),
        (
            Word.Duration,
            "duration|length|duration seconds|duration sec|duration s|length sec|length s|duración|duração|durée|"
                + "dauer|durata|duur|durasi|süre|thời lượng|длительность|时长|時長|長さ|길이"
        ),
        (Word.Format, "type|media type|format|is slideshow|is photo|photo"),
        (Word.SoundId, "music id|sound id|music meta music id"),
        (Word.SoundTitle, "music title|sound title|music name|music meta music name"),
        (
            Word.Date,
            "date|day|time|timestamp|datetime|when|fecha|día|data|datum|tag|dato|päivämäärä|päivä|dzień|tarih|"
                + "tanggal|tarikh|waktu|ngày|thời gian|дата|время|ημερομηνία|วันที่|التاريخ|תאריך|तारीख|"
                + "日期|时间|時間|日付|日時|날짜"
        ),
        (
            Word.Posted,
            "post time|post date|post day|posted|posting|create|created|creation|upload|uploaded|publish|published|"
                + "publication|publicación|publicado|publicação|postagem|criação|creación|publié|veröffentlicht|"
                + "veröffentlichung|veröffentlichungs|gepostet|pubblicazione|publiceringstid|publikacji|zveřejnění|"
                + "közzététel|yayın|unggah|diposting|đăng|публикации|опубликовано|публікації|โพสต์|النشر|"
                + "发布|發布|發佈|投稿|投稿日|公開日|게시|게시일"
        ),
        (
            Word.Read,
            "read|crawl|crawled|scrape|scraped|scraping|fetch|fetched|collected|collection|retrieved|snapshot|"
                + "captured|capture|checked|check|recorded|measured|observed|extracted|extraction|exported|export|"
                + "downloaded|logged|as of|epoch|coleta|extração|extracción|consulta|collecte|stand|abgerufen|abruf|"
                + "erfasst|pengambilan|thu thập|сбора|采集|抓取|取得|取得日|수집|수집일"
        ),
        (Word.Updated, "updated|update|last updated|last update|actualizado|atualizado|aktualisiert|更新"),
        (Word.Hour, "hour|hora|heure|stunde|ora|uur|timme|godzina|saat|jam|giờ|час|ώρα|小时"),
        (
            Word.Active,
            "active|active followers|seguidores activos|seguidores ativos|abonnés actifs|aktive follower|"
                + "pengikut aktif|активные подписчики"
        ),
        (
            Word.Gender,
            "gender|sex|género|sexo|sexe|genre|geschlecht|płeć|cinsiyet|jenis kelamin|giới tính|пол|性别|性別"
        ),
        (
            Word.Country,
            "top territories|territories|territory|country|countries|país|países|pays|land|länder|paese|kraj|ülke|"
                + "negara|quốc gia|страна|国家|国"
        ),
        (
            Word.Percentage,
            "distribution|percentage|percent|distribución|distribuição|porcentaje|porcentagem|répartition|"
                + "pourcentage|verteilung|anteil|distribusi|persentase|доля|占比|割合"
        ),
    ];
}
